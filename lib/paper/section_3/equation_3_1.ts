import type { Statement } from "../../proof/statement.ts";
import { caseOfTheorem32 } from "../common/special_cases.ts";

export const equation_3_1: Statement = caseOfTheorem32(2, {
  number: "3.1",
  example: 17,
  residues: "1",
  modulus: 8,
  index: "(3p + 5)/8",
});
