/** H(d) for every negative discriminant. Every class is counted, so nothing rests on GRH. */
import { spend } from "../base/budget.ts";
import { InputError } from "../base/errors.ts";
import { factor } from "../arith/factoring/factor.ts";
import { elementOrder, invariantFactors } from "./abelian.ts";
import { ClassTable } from "./class_table.ts";
import { classCode, Classes } from "./classes.ts";
import { requireClass } from "./compose.ts";
import { briefForm, discriminant, type Form } from "./form.ts";
import { reduce } from "./reduce.ts";

export interface ClassGroup {
  readonly d: bigint;
  readonly conductor: bigint;
  readonly classNumber: bigint;
  /** The invariant factors, largest first; empty for the trivial group. */
  readonly structure: bigint[];
  /** H(d) is the direct product of the cyclic groups these generate, of the orders above. */
  readonly generators: Form[];
  /** Every reduced primitive form, by a then b. Built on first use, since there can be millions. */
  readonly forms: Form[];
  /** `forms.slice(start, end)`, without building the others. */
  formsBetween(start: number, end: number): Form[];
  /** The place in `forms` of the class of any primitive form of discriminant d. */
  indexOf(form: Form): number;
  /** The order of a class. */
  orderOf(form: Form): bigint;
  /** The classes that are their own inverses. There are as many as there are genera. */
  ambiguousForms(): Form[];
}

/** The reduced primitive forms of discriminant d, by a then b. */
export function reducedForms(d: bigint): Form[] {
  const table = new ClassTable(new Classes(d));
  return table.forms(0, table.size);
}

export function classNumber(d: bigint): bigint {
  return BigInt(new Classes(d).size);
}

export function classGroup(d: bigint): ClassGroup {
  const classes = new Classes(d);
  const factors = invariantFactors(classes);
  const exponent = factors[0]?.order ?? 1;
  let primes: number[] | undefined, listed: ClassTable | undefined, forms: Form[] | undefined;
  const table = (): ClassTable => listed ??= new ClassTable(classes);

  function reducedStart(form: Form): [a: number, b: number] {
    requireClass(form, "find the class of");
    if (discriminant(form) !== d) {
      throw new InputError(
        `Cannot find ${briefForm(form)} in H(${d}): its discriminant must be ${d}.`,
      );
    }
    const [a, b] = reduce(form);
    return [Number(a), Number(b)];
  }

  return {
    d,
    conductor: classes.conductor,
    classNumber: BigInt(classes.size),
    structure: factors.map(({ order }) => BigInt(order)),
    generators: factors.map(({ generator }) => classes.form(generator)),
    get forms(): Form[] {
      return forms ??= table().forms(0, classes.size);
    },
    formsBetween: (start, end) => table().forms(start, end),
    indexOf: (form) => table().indexOf(...reducedStart(form)),
    orderOf(form): bigint {
      primes ??= factor(BigInt(exponent)).map(([p]) => Number(p));
      return BigInt(elementOrder(classes, classCode(...reducedStart(form)), exponent, primes));
    },
    ambiguousForms(): Form[] {
      spend(5 * classes.size, `Listing the ambiguous classes of H(${d})`);
      const all = table(), ambiguous: Form[] = [];
      for (let i = 0; i < all.size; i++) {
        if (all.isAmbiguous(i)) ambiguous.push(...all.forms(i, i + 1));
      }
      return ambiguous;
    },
  };
}
