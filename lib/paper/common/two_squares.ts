import { assume, type Clause, solve } from "../../proof/statement.ts";
import { prime } from "./given.ts";

/** A prime p = x² + y², with the odd number x given the sign that makes it 1 modulo 4. */
export function primeAsTwoSquares(example: number, highest: number): Clause[] {
  return [
    ...prime(example, highest),
    assume("p-1-mod-4", "p ≡ 1 (mod 4)"),
    solve("[1, 0, 1]", "p"),
    assume("x-1-mod-4", "x ≡ 1 (mod 4)"),
  ];
}
