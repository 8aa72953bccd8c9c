import type { Statement } from "../../proof/statement.ts";
import { caseOfTheorem32 } from "../common/special_cases.ts";

export const equation_3_2: Statement = caseOfTheorem32(6, {
  number: "3.2",
  example: 73,
  residues: "1",
  modulus: 24,
  index: "(7p + 1)/8",
});
