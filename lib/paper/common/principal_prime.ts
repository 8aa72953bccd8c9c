/** What follows for a prime p = x² + aby² that is neither ab nor ab + 1. */
import type { Step } from "../../proof/statement.ts";

export const PRINCIPAL_XY_NONZERO: Step = {
  id: "xy-nonzero",
  why:
    "A prime is no square, so $y ≠ 0$. And $x = 0$ would give $p = aby²$, which forces $p = ab$.",
  claim: "xy != 0",
};

export const PRIME_EXCEEDS_AB_PLUS_1: Step = {
  id: "p-large",
  why:
    "With $x$ and $y$ both nonzero, $p = x² + aby² ≥ ab + 1$, and a hypothesis excludes equality.",
  claim: "p > ab + 1",
  from: ["xy-nonzero"],
};
