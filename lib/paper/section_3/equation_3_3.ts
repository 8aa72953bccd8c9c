import type { Statement } from "../../proof/statement.ts";
import { caseOfTheorem32 } from "../common/special_cases.ts";

export const equation_3_3: Statement = caseOfTheorem32(10, {
  number: "3.3",
  example: 41,
  residues: "1, 9",
  modulus: 40,
  index: "(11p - 3)/8",
});
