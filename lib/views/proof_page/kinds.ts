/** What kind of thing a `for` line makes a chosen variable, in words. */
import { type Expr, isApply, variable } from "../../syntax/tree.ts";
import type { CompiledStatement, Hypothesis } from "../../statements/compiled.ts";
import { tex } from "./tex.ts";

/** A bound that has a letter in it is supposed, since the letter may need its definition first. */
export function isDeclared({ declares, claim }: Hypothesis): boolean {
  const isConstant = (end: Expr): boolean =>
    end.kind === "literal" || (isApply(end, "negate") && isConstant(end.args[0]));
  return declares !== undefined && (claim.kind !== "compare" || isConstant(claim.args[1]));
}

interface Kind {
  name: string;
  /** As in "odd prime". */
  noun: string;
  /** TeX that follows the letter, as in "> 5". */
  bound: string;
  hypotheses: Hypothesis[];
}

/** What the `for` line of a chosen variable makes it. */
export function kindOf(statement: CompiledStatement, name: string): Kind {
  const own = statement.hypotheses.filter((one) => one.declares === name && isDeclared(one));
  const has = (test: "isPrime" | "odd" | "even"): boolean =>
    own.some(({ claim }) => isApply(claim, test));
  const letter = tex(variable(name));
  const adjectives = (["odd", "even"] as const).filter(has) as string[];
  const bounds: string[] = [];
  for (const { claim } of own) {
    if (claim.kind !== "compare") continue;
    const end = claim.args[1].kind === "literal" ? claim.args[1].value : "";
    const word = SIGNS[`${claim.relations[0]} ${end}`];
    if (word) adjectives.push(word);
    else bounds.push(tex(claim).replace(letter, ""));
  }
  const { type } = statement.chosen.find((one) => one.name === name)!;
  const thing = type !== "number" ? "form" : has("isPrime") ? "prime" : "integer";
  return { name, noun: [...adjectives, thing].join(" "), bound: bounds.join(), hypotheses: own };
}

const SIGNS: Record<string, string> = {
  ">= 1": "positive",
  "> 0": "positive",
  ">= 0": "nonnegative",
  "< 0": "negative",
  "!= 0": "nonzero",
};

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}
