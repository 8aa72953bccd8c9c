/** Orders a run's operators. mathjs sees only their pattern, such as a + a * a ^ a. */
import type * as math from "mathjs";
import { create, parseDependencies } from "mathjs/number";
import { MAX_DEPTH } from "../limits.ts";
import { type Apply, axesOf, isMinusOne, literal } from "../tree.ts";
import type { Operand, OperandOrSign } from "./arithmetic.ts";
import { joinedBy, LONGEST_PLAIN_CHAIN, operation, require } from "./nodes.ts";
import type { Part } from "./reading.ts";
import { TextError, tooDeep } from "./text_error.ts";

const OPERATORS: Record<string, Apply["name"]> = {
  add: "add",
  subtract: "subtract",
  multiply: "multiply",
  dotMultiply: "compose",
  divide: "divide",
  mod: "mod",
  pow: "power",
  unaryMinus: "negate",
  factorial: "factorial",
};
/** Operators that chain to the left, each with the associative one that its chains are made of. */
const CHAINS: Record<string, Apply["name"]> = {
  add: "add",
  subtract: "add",
  multiply: "multiply",
  divide: "multiply",
};

const MOST_COORDINATES = 100;

let parser: Pick<math.MathJsInstance, "parse"> | undefined;

export function byPrecedence(terms: readonly OperandOrSign[]): Part {
  const operands = terms.filter((term): term is Operand => term.kind === "operand");
  if (terms.length === 1) return operands[0];
  const start = terms[0].item.at;
  let next = 0;

  function build(node: math.MathNode, depth: number): Part {
    if (node.type === "SymbolNode") return operands[next++];
    if (depth > MAX_DEPTH) throw tooDeep(start);
    const { fn, args } = node as math.OperatorNode<math.OperatorNodeOp, math.OperatorNodeFn>;
    const links = chainLinks(node);
    if (links.length > LONGEST_PLAIN_CHAIN) {
      return joinedBy(
        CHAINS[fn],
        links.map((link) => inverted(link.fn, build(link.node, depth + 1))),
      );
    }
    const parts = args.map((arg) => build(arg, depth + 1));
    if (fn === "unaryPlus") return { ...parts[0], expr: require(parts[0], "number") };
    return ofForms(fn, parts) ?? ofSets(fn, parts) ?? operation(OPERATORS[fn], parts);
  }

  const pattern = terms.map((term) => term.kind === "operand" ? "a" : term.text).join(" ");
  return { expr: build(parsed(pattern.replaceAll("∘", ".*"), start), 0).expr, at: start };
}

function parsed(pattern: string, at: number): math.MathNode {
  parser ??= create({ parseDependencies });
  try {
    return parser.parse(pattern);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(at);
    throw new TextError("The formula cannot be read from here on.", at);
  }
}

/** Classes of forms multiply and invert as in any group. */
function ofForms(fn: string, [u, v]: readonly Part[]): Part | undefined {
  if (u.expr.type !== "tuple 3") return undefined;
  if (fn === "multiply") return operation("compose", [u, v]);
  return fn === "pow" && isMinusOne(v.expr) ? operation("inverse", [u]) : undefined;
}

/** S × T, and S³. */
function ofSets(fn: string, [u, v]: readonly Part[]): Part | undefined {
  if (!u.expr.type.startsWith("set")) return undefined;
  const factors = ({ expr, at }: Part): Part[] => axesOf(expr).map((expr) => ({ expr, at }));
  if (fn === "multiply") return operation("cartesian", [...factors(u), ...factors(v)]);
  if (fn !== "pow") return undefined;
  if (v.expr.kind !== "literal") return operation("tuples", [u, v]);
  const count = Number(v.expr.value);
  if (count >= 1 && count <= MOST_COORDINATES) {
    return count === 1 ? u : operation("cartesian", Array(count).fill(u));
  }
  throw new TextError(`A numeral as the power of a set is from 1 to ${MOST_COORDINATES}.`, v.at);
}

function inverted(fn: string, part: Part): Part {
  if (fn === "subtract") return operation("negate", [part]);
  return fn === "divide" ? operation("divide", [{ ...part, expr: literal(1n) }, part]) : part;
}

function chainLinks(top: math.MathNode): { fn: string; node: math.MathNode }[] {
  let node = top as math.OperatorNode;
  const family = CHAINS[node.fn];
  const links: { fn: string; node: math.MathNode }[] = [];
  while (family && node.type === "OperatorNode" && CHAINS[node.fn] === family) {
    links.push({ fn: node.fn, node: node.args[1] });
    node = node.args[0] as math.OperatorNode;
  }
  return [...links, { fn: family, node }].reverse();
}
