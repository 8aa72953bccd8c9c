/** The library's forms, class groups and λ. */
import { blaming } from "../base/errors.ts";
import * as groups from "../forms/class_group.ts";
import * as composition from "../forms/compose.ts";
import type { Form, Point } from "../forms/form.ts";
import * as reduction from "../forms/reduce.ts";
import * as represent from "../forms/represent.ts";
import * as series from "../series/lambda.ts";
import { formArgument, type FormLike, type Integer, integerArgument } from "./arguments.ts";

/** Beyond this many classes, `forms` is built when it is first read. A small group prints whole. */
const MOST_FORMS_AT_ONCE = 100n;

export interface ClassGroup {
  classNumber: bigint;
  /** The invariant factors, largest first, and empty for the trivial group. */
  structure: bigint[];
  /** One for each invariant factor, of that order. */
  generators: Form[];
  conductor: bigint;
  /** Every reduced primitive form, by a then b. */
  readonly forms: Form[];
}

/** H(d), for a negative discriminant with |d| ≤ 10^13. Nothing in it rests on GRH. */
export function classGroup(d: Integer): ClassGroup {
  const group = blaming("d", () => groups.classGroup(integerArgument(d, "d")));
  const { classNumber, structure, generators, conductor } = group;
  const lazy = {
    classNumber,
    structure,
    generators,
    conductor,
    get forms(): Form[] {
      return group.forms;
    },
  };
  return classNumber <= MOST_FORMS_AT_ONCE ? { ...lazy } : lazy;
}

/** The reduced form in the class of a positive definite form. */
export function reduce(form: FormLike): Form {
  return reduction.reduce(formArgument(form, "form"));
}

/** The product of two classes of one discriminant, as a reduced form. */
export function compose(f: FormLike, g: FormLike): Form {
  return composition.compose(formArgument(f, "f"), formArgument(g, "g"));
}

/** Every integer pair [x, y] with ax² + bxy + cy² = n, by x then y. */
export function representations(form: FormLike, n: Integer): Point[] {
  return represent.representations(formArgument(form, "form"), integerArgument(n, "n"));
}

/** λ(a,b;n), the coefficient of q^n in q∏(1 − q^(ak))³(1 − q^(bk))³. */
export function lambda(a: Integer, b: Integer, n: Integer): bigint {
  return series.lambda(integerArgument(a, "a"), integerArgument(b, "b"), integerArgument(n, "n"));
}

/** Entry i is λ(a,b;i+1), exactly. It is a typed array, of up to 10^8 entries. */
export function lambdaTable(
  a: Integer,
  b: Integer,
  count: Integer,
): ArrayLike<number> & Iterable<number> {
  const length = integerArgument(count, "count");
  return series.lambdaTable(integerArgument(a, "a"), integerArgument(b, "b"), length);
}
