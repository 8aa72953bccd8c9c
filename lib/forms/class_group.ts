/** H(d) for every negative discriminant. Every class is counted, so nothing rests on GRH. */
import { spend } from "../arith/budget.ts";
import { InputError } from "../arith/errors.ts";
import { factor } from "../arith/factor.ts";
import { elementOrder, invariantFactors } from "./abelian.ts";
import { ClassTable } from "./class_table.ts";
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
  /** The order of a class, far quicker than `order`, which does not know the group. */
  orderOf(form: Form): bigint;
  /** The classes that are their own inverses. There are as many as there are genera. */
  ambiguousForms(): Form[];
}

/** The reduced primitive forms of discriminant d, by a then b. */
export function reducedForms(d: bigint): Form[] {
  const table = new ClassTable(d);
  return table.forms(0, table.size);
}

export function classNumber(d: bigint): bigint {
  return BigInt(new ClassTable(d).size);
}

export function classGroup(d: bigint): ClassGroup {
  const table = new ClassTable(d);
  const factors = invariantFactors(table);
  const exponent = factors[0]?.order ?? 1;
  const primes = factor(BigInt(exponent)).map(([p]) => Number(p));
  let forms: Form[] | undefined;

  function indexOf(form: Form): number {
    requireClass(form, "find the class of");
    if (discriminant(form) !== d) {
      throw new InputError(
        `Cannot find ${briefForm(form)} in H(${d}): its discriminant must be ${d}.`,
      );
    }
    const [a, b] = reduce(form);
    return table.indexOf(Number(a), Number(b));
  }

  return {
    d,
    conductor: table.conductor,
    classNumber: BigInt(table.size),
    structure: factors.map(({ order }) => BigInt(order)),
    generators: factors.map(({ generator }) => table.form(generator)),
    get forms(): Form[] {
      return forms ??= table.forms(0, table.size);
    },
    formsBetween: (start, end) => table.forms(start, end),
    indexOf,
    orderOf: (form) => BigInt(elementOrder(table, indexOf(form), exponent, primes)),
    ambiguousForms(): Form[] {
      spend(5 * table.size, `Listing the ambiguous classes of H(${d})`);
      const ambiguous: Form[] = [];
      for (let i = 0; i < table.size; i++) if (table.isAmbiguous(i)) ambiguous.push(table.form(i));
      return ambiguous;
    },
  };
}
