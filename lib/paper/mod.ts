/** Zhi-Hong Sun, “Constructing x² for primes p = ax² + by²”, preprint of 6 July 2010. */
import { Paper } from "../proof/paper.ts";
import type { Statement } from "../proof/statement.ts";
import { METHODS } from "./methods.ts";
import { equation_1_1 } from "./section_1/equation_1_1.ts";
import { equation_1_2 } from "./section_1/equation_1_2.ts";
import { equation_1_3 } from "./section_1/equation_1_3.ts";
import { equation_1_4 } from "./section_1/equation_1_4.ts";
import { equation_1_5 } from "./section_1/equation_1_5.ts";
import { equation_1_6 } from "./section_1/equation_1_6.ts";
import { equation_1_7 } from "./section_1/equation_1_7.ts";
import { equation_1_8 } from "./section_1/equation_1_8.ts";
import { equation_1_9 } from "./section_1/equation_1_9.ts";
import { ramanujan_product } from "./section_1/ramanujan_product.ts";
import { lemma_2_1 } from "./section_2/lemma_2_1.ts";
import { lemma_2_2 } from "./section_2/lemma_2_2.ts";
import { lemma_2_3 } from "./section_2/lemma_2_3.ts";
import { lemma_2_4 } from "./section_2/lemma_2_4.ts";
import { lemma_2_5 } from "./section_2/lemma_2_5.ts";
import { lemma_2_6 } from "./section_2/lemma_2_6.ts";
import { lemma_2_7 } from "./section_2/lemma_2_7.ts";
import { lemma_2_8 } from "./section_2/lemma_2_8.ts";
import { lemma_2_9 } from "./section_2/lemma_2_9.ts";
import { corollary_3_1 } from "./section_3/corollary_3_1.ts";
import { corollary_3_2 } from "./section_3/corollary_3_2.ts";
import { corollary_3_3 } from "./section_3/corollary_3_3.ts";
import { corollary_3_4 } from "./section_3/corollary_3_4.ts";
import { corollary_3_5 } from "./section_3/corollary_3_5.ts";
import { equation_3_1 } from "./section_3/equation_3_1.ts";
import { equation_3_2 } from "./section_3/equation_3_2.ts";
import { equation_3_3 } from "./section_3/equation_3_3.ts";
import { equation_3_4 } from "./section_3/equation_3_4.ts";
import { equation_3_5 } from "./section_3/equation_3_5.ts";
import { equation_3_6 } from "./section_3/equation_3_6.ts";
import { theorem_3_1 } from "./section_3/theorem_3_1.ts";
import { theorem_3_2 } from "./section_3/theorem_3_2.ts";
import { theorem_3_3 } from "./section_3/theorem_3_3.ts";
import { example_4p } from "./section_4/example_4p.ts";
import { theorem_4_1 } from "./section_4/theorem_4_1.ts";
import { theorem_4_2 } from "./section_4/theorem_4_2.ts";
import { theorem_4_3 } from "./section_4/theorem_4_3.ts";
import { equation_5_1 } from "./section_5/equation_5_1.ts";
import { lemma_5_1 } from "./section_5/lemma_5_1.ts";
import { theorem_5_1 } from "./section_5/theorem_5_1.ts";
import { theorem_5_2 } from "./section_5/theorem_5_2.ts";
import { theorem_5_3 } from "./section_5/theorem_5_3.ts";

export { errata } from "./errata.ts";

export const sections: readonly { title: string; statements: Statement[] }[] = [
  {
    title: "1. Introduction",
    statements: [
      equation_1_1,
      equation_1_2,
      equation_1_3,
      equation_1_4,
      equation_1_5,
      ramanujan_product,
      equation_1_6,
      equation_1_7,
      equation_1_8,
      equation_1_9,
    ],
  },
  {
    title: "2. Basic lemmas",
    statements: [
      lemma_2_1,
      lemma_2_2,
      lemma_2_3,
      lemma_2_4,
      lemma_2_5,
      lemma_2_6,
      lemma_2_7,
      lemma_2_8,
      lemma_2_9,
    ],
  },
  {
    title: "3. Constructing $x²$",
    statements: [
      theorem_3_1,
      corollary_3_1,
      corollary_3_2,
      theorem_3_2,
      corollary_3_3,
      corollary_3_4,
      equation_3_1,
      equation_3_2,
      equation_3_3,
      equation_3_4,
      theorem_3_3,
      equation_3_5,
      equation_3_6,
      corollary_3_5,
    ],
  },
  {
    title: "4. Constructing $xy$",
    statements: [theorem_4_1, theorem_4_2, theorem_4_3, example_4p],
  },
  {
    title: "5. Formulas for λ",
    statements: [equation_5_1, lemma_5_1, theorem_5_1, theorem_5_2, theorem_5_3],
  },
];

export const paper: Paper = new Paper(sections.flatMap(({ statements }) => statements), METHODS);
