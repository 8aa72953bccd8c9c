import type { Statement } from "../../proof/statement.ts";
import { caseOfTheorem32 } from "../common/special_cases.ts";

export const equation_3_4: Statement = caseOfTheorem32(12, {
  number: "3.4",
  example: 73,
  residues: "1",
  modulus: 24,
  index: "(13p - 5)/8",
});
