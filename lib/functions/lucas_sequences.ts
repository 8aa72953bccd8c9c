/** The sequences of Fibonacci and Lucas. */
import { growsExponentially } from "./bounds.ts";
import { negate, type Rational } from "../arith/integers/rational.ts";
import { lucas, type LucasKind, lucasMod } from "../sequences/lucas.ts";
import { sized } from "../syntax/limits.ts";
import { integer } from "../syntax/values.ts";
import { type Entry, onAllIntegers, onNumbers } from "./entry.ts";
import { indexed } from "./printed.ts";

const DOMAIN = "an integer n, rationals P and Q, with Q ≠ 0 if n < 0";

export const LUCAS_SEQUENCES = {
  fibonacci: onNumbers({
    usage: "fibonacci(n)",
    meaning: "the Fibonacci number, from F₀ = 0 and F₁ = 1",
    bounds: { interval: growsExponentially },
    notations: ["F_n"],
    elsewhere: ["fibo", "fib"],
    domain: "integers",
    known: onAllIntegers,
    ...terms("U"),
    ...indexed("F"),
    gp: "fibonacci",
  }),

  lucas: onNumbers({
    usage: "lucas(n)",
    meaning: "the Lucas number, from L₀ = 2 and L₁ = 1",
    bounds: { interval: growsExponentially },
    notations: ["L_n"],
    elsewhere: ["LucasL"],
    domain: "integers",
    known: onAllIntegers,
    ...terms("V"),
    ...indexed("L"),
    gp: "lucas",
    gpDefinitions: [`lucas(n) = fibonacci(n - 1) + fibonacci(n + 1);`],
  }),

  lucasU: onNumbers({
    usage: "lucasU(n, P, Q)",
    meaning: "term n of 0, 1, …, where each is P times the last minus Q times the one before",
    notations: ["U_n(P,Q)", "u_n(P,Q)"],
    elsewhere: ["lucas_number1"],
    domain: DOMAIN,
    known: ({ each: [n], isInteger }) => n.isInteger && n.leastSign >= 0 && { isInteger },
    ...terms("U"),
    ...indexed("U"),
    gp: "lucasU",
    gpDefinitions: [`lucasU(n, P, Q) = ([P, -Q; 1, 0]^n)[2, 1];`],
  }),

  lucasV: onNumbers({
    usage: "lucasV(n, P, Q)",
    meaning: "term n of 2, P, …, by the same rule",
    notations: ["V_n(P,Q)"],
    elsewhere: ["lucas_number2"],
    domain: DOMAIN,
    known: ({ each: [n], isInteger }) => n.isInteger && n.leastSign >= 0 && { isInteger },
    ...terms("V"),
    ...indexed("V"),
    gp: "lucasV",
    gpDefinitions: [`lucasV(n, P, Q) = trace([P, -Q; 1, 0]^n);`],
  }),
};

function terms(kind: LucasKind): Pick<Entry<Rational>, "value" | "residue" | "recurrence"> {
  const index = (n: Rational): bigint => integer(n, "The index of a Lucas sequence");
  return {
    value: ([n, P = 1n, Q = -1n]) => lucas(kind, index(n), P, Q, sized),
    residue: ([n, P = 1n, Q = -1n], ring) => lucasMod(kind, index(n), P, Q, ring.modulus),
    recurrence: (P = 1n, Q = -1n) => [[1n], [P], [negate(Q)]],
  };
}
