import { LimitError, Refusal } from "../base/errors.ts";
import { Environment } from "./environment.ts";
import { type Choice, findingsAmong } from "../syntax/read/choices.ts";
import { parse } from "../syntax/read/parse.ts";
import type { Context } from "../syntax/read/reading.ts";
import type { Expr } from "../syntax/tree.ts";
import { type Value, valueText } from "../syntax/values.ts";
import { contrasted } from "../syntax/write/contrast.ts";
import { valueIfAny } from "./sides.ts";
import { widened } from "../functions/irrational.ts";

const LONGEST_VALUE = 80;

/**
 * The exact value of a text without variables: `evaluate("lambda(1, 7, 11)")` is `-6n`.
 * `warn` is also told of each other reading that has another value.
 */
export function evaluate(text: string, { warn }: Pick<Context, "warn"> = {}): Value {
  const choices = new Map<string, Choice>();
  const idOf = ({ kind, at }: Choice): string => `${at} ${kind}`;
  const record = (choice: Choice): boolean => (choices.set(idOf(choice), choice), false);
  const tree = parse(text, undefined, undefined, { warn, takesOther: record });
  let value: Value | undefined;
  try {
    return value = new Environment().evaluate(widened(tree));
  } finally {
    // A text without a value may have one in another reading.
    const mayBeMisread = (choice: Choice): boolean =>
      !choice.isFarFetched || value === false || value === undefined;
    findingsAmong(warn ? [...choices.values()].filter(mayBeMisread) : [], (others) => {
      const takesOther = (choice: Choice): boolean => others.map(idOf).includes(idOf(choice));
      const other = valueIfAny(() => parse(text, undefined, undefined, { takesOther }));
      const finding = other &&
        otherValue(tree, value, other, others.some((one) => one.isFarFetched));
      if (finding) warn!(`${others[0].message} ${finding}`, others[0].at);
      return finding;
    });
  }
}

/** Both readings in words, if the other has a value of its own. */
function otherValue(
  tree: Expr,
  value: Value | undefined,
  other: Expr,
  isFarFetched: boolean,
): string | undefined {
  const [taken, instead] = contrasted(tree, other);
  let text: string;
  try {
    text = valueText(new Environment().evaluate(widened(other)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (!(error instanceof LimitError) || isFarFetched) return undefined;
    return `It is read with ${taken}. With ${instead} it is too costly to try.`;
  }
  if (value !== undefined && text === valueText(value)) return undefined;
  const shown = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  return `It is read with ${taken}. With ${instead} the value is ${shown}.`;
}
