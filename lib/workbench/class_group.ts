/** All that the class group tool shows of H(d). */
import { blaming, brief, InputError, LimitError } from "../base/errors.ts";
import { factor, type PrimePower } from "../arith/factoring/factor.ts";
import { type ClassGroup, classGroup } from "../forms/class_group.ts";
import { compose, type Composition, composition, inverse } from "../forms/compose.ts";
import { isDiscriminant, unitCount } from "../forms/discriminant.ts";
import type { Form } from "../forms/form.ts";
import { genusCharacters, genusOf } from "../forms/genus.ts";
import { type ReductionMove, reductionMoves } from "../forms/reduce.ts";
import { representedPrimes } from "../forms/represented_primes.ts";
import { type Paging, paging } from "./paging.ts";

const CLASSES_PER_PAGE = 1000;
const LARGEST_COMPOSITION_TABLE = 24;
/** The working of longer forms would fill pages. */
const LONGEST_WORKED = 10n ** 40n;

export interface ClassGroupOptions {
  page?: number;
  pageSize?: number;
  /** |d| may be at most 10 to this power: 10 on the web. */
  limitExponent?: number;
  /** Two forms whose composition is to be worked. */
  pair?: readonly [Form, Form];
}

export interface ClassRow {
  form: Form;
  order: bigint;
  inverse: Form;
  /** The value, 1 or -1, of each assigned character. */
  genus: bigint[];
  /** The least primes that it represents. */
  primes: bigint[];
}

export interface WorkedComposition extends Composition {
  f: Form;
  g: Form;
  /** From `composite` to `reduced`. */
  moves: ReductionMove[];
}

export interface ClassGroupReport extends Paging {
  d: bigint;
  /** Of |d|. */
  factors: PrimePower[];
  conductor: bigint;
  /** w(d) */
  units: bigint;
  classNumber: bigint;
  structure: bigint[];
  generators: Form[];
  /** The classes that are their own inverses. There are as many genera. */
  ambiguous: Form[];
  /** Each assigned character is the Kronecker symbol (D/·), and is given by its D. */
  characters: bigint[];
  /** The classes of this page. */
  classes: ClassRow[];
  /** For a small group: the product of classes i and j is the class `table[i][j]`. */
  table: number[][] | null;
  composition: WorkedComposition | null;
}

export function classGroupReport(d: bigint, options: ClassGroupOptions = {}): ClassGroupReport {
  const { page = 1, pageSize = CLASSES_PER_PAGE, limitExponent = 13, pair } = options;
  requireListable(d, limitExponent);
  const group = blaming("d", () => classGroup(d));
  const { conductor, classNumber, structure, generators } = group;
  const place = paging(Number(classNumber), pageSize, page);
  const characters = genusCharacters(d);
  const primeCount = classNumber > 100n ? 3 : 5;
  const isSmall = classNumber <= LARGEST_COMPOSITION_TABLE;
  return {
    d,
    factors: factor(-d),
    conductor,
    classNumber,
    structure,
    generators,
    units: unitCount(d),
    ambiguous: group.ambiguousForms(),
    characters,
    ...place,
    classes: group.formsBetween(place.start, place.end).map((form) => ({
      form,
      order: group.orderOf(form),
      inverse: inverse(form),
      genus: genusOf(form, characters),
      primes: representedPrimes(form, primeCount),
    })),
    table: isSmall
      ? group.forms.map((f) => group.forms.map((g) => group.indexOf(compose(f, g))))
      : null,
    composition: pair ? workedComposition(...checkedPair(group, ...pair)) : null,
  };
}

function requireListable(d: bigint, limitExponent: number): void {
  const refusal = `Cannot list H(${brief(d)})`;
  if (!isDiscriminant(d)) {
    const negative = d > 0n ? -d : d;
    const [requirement, meant] = d >= 0n
      ? ["must be negative", isDiscriminant(negative) ? negative : 4n * negative]
      : ["is 0 or 1 mod 4", 4n * d];
    const advice = d === 0n ? "" : ` Did you mean ${brief(meant)}?`;
    throw new InputError(`${refusal}: a discriminant ${requirement}.${advice}`, "d");
  }
  if (-d > 10n ** BigInt(limitExponent)) {
    const advice = limitExponent < 13 ? " The command line goes up to 10^13." : "";
    throw new LimitError(`${refusal}: the limit is |d| ≤ 10^${limitExponent}.${advice}`, "d");
  }
}

function checkedPair(group: ClassGroup, f: Form, g: Form): [Form, Form] {
  for (const [field, form] of [["K1", f], ["K2", g]] as const) {
    if (form[0] > LONGEST_WORKED || form[2] > LONGEST_WORKED) {
      throw new LimitError(
        "A composition is worked for coefficients up to the limit of 10^40.",
        field,
      );
    }
    blaming(field, () => group.indexOf(form));
  }
  return [f, g];
}

export function workedComposition(f: Form, g: Form): WorkedComposition {
  const worked = composition(f, g);
  return { f, g, ...worked, moves: reductionMoves(worked.composite) };
}

export function classGroupJson(report: ClassGroupReport): object {
  const { factors: _f, start: _s, end: _e, table: _t, classes, composition, ...summary } = report;
  return { ...summary, forms: classes.map(({ form }) => form), classes, composition };
}
