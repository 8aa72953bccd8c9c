import type { Statement } from "../../proof/statement.ts";
import { caseOfTheorem33 } from "../common/special_cases.ts";

export const equation_3_6: Statement = caseOfTheorem33(5, "2p - 8y^2", {
  number: "3.6",
  example: 13,
  residues: "13, 37",
  modulus: 40,
  index: "(11p + 1)/8",
});
