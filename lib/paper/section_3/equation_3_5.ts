import type { Statement } from "../../proof/statement.ts";
import { caseOfTheorem33 } from "../common/special_cases.ts";

export const equation_3_5: Statement = caseOfTheorem33(3, "8y^2 - 2p", {
  number: "3.5",
  example: 11,
  residues: "11",
  modulus: 24,
  index: "(7p + 3)/8",
});
