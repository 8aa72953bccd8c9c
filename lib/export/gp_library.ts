/**
 * The claim language in PARI/GP, where GP has no such function or means something else by the name.
 * These share no code with ours, so a script that agrees with qproof is a second opinion.
 */
import { FUNCTIONS } from "../functions/mod.ts";
import { FOR_LATTICE_POINTS } from "./gp_points.ts";

const FOR_SETS_AND_BINDERS = [
  `set(v) = vecsort(v, lex, 8);`,
  // A set without end is its test for members.
  `isMember(u, S) = if(type(S) == "t_CLOSURE", return(S(u))); foreach(S, v, if(u === v, return(1))); 0;`,
  `on(f, member) = if(arity(f) > 1, call(f, member), f(member));`,
  `where(S, condition) = [v | v <- S, on(condition, v)];`,
  `terms(S, term) = [on(term, v) | v <- S];`,
  `forAll(S, claim) = foreach(S, v, if(!on(claim, v), return(0))); 1;`,
  `forSome(S, claim) = foreach(S, v, if(on(claim, v), return(1))); 0;`,
  `unionOf(sets) = set([u | S <- sets; u <- S]);`,
  `determinant(S, T, entry) = matdet(matrix(#S, #T, i, j, entry(S[i], T[j])));`,
];

const FOR_SERIES = [
  `
\\\\ A sum (neutral 0) or a product (neutral 1) of series. An axis is "Z", a least integer or a list.
\\\\ Unlike qproof, which derives a bound, this stops after four shells of negligible terms.
seriesOver(axes, neutral, term) = {
  my(N = seriesOrder(), total = neutral + O('q^N), quiet = 0, last = 0, r = 0, box, at, t, state);
  while(quiet < 4 && r <= last + 2*N,
    box = [if(type(a) == "t_VEC", [1, #a], a === "Z", [-r, r], [0, r]) | a <- axes];
    state = 0;
    forvec(v = box,
      if(vecmax(vector(#v, i, if(type(axes[i]) != "t_VEC", abs(v[i])))) < r, next);
      at = vector(#v, i, my(a = axes[i]); if(type(a) == "t_VEC", a[v[i]], a === "Z", v[i], a + v[i]));
      t = call(term, at);
      if(t === neutral, next);
      if(t != neutral && valuation(liftpol(t - neutral), 'q) < N,
        state = 2; total = if(neutral, total*t, total + t),
        state = max(state, 1); if(type(t) == "t_SER", total = if(neutral, total*t, total + t))));
    if(state == 2, [quiet, last] = [0, r], quiet += state);
    r++);
  total;
}`,
  `
seriesCongruent(sides, m) = {
  for(i = 2, #sides,
    my(F = sides[i] - sides[i - 1]);
    if(type(F) == "t_POLMOD",
      foreach(Vec(F.pol), G, if(!seriesCongruent([0, G], m), return(0)));
      next);
    if(type(F) == "t_RFRAC", F += O('q^seriesOrder()));
    foreach(Vec(F), c, if(!congruent(c, 0, m), return(0))));
  1;
}`,
];

const FOR_INDETERMINATES = [
  `
\\\\ A polynomial modulus divides the numerator, and an integer every coefficient.
polynomialCongruent(u, v, m) = {
  my(f = u - v);
  m = simplify(m);
  if(f == 0, return(1));
  if(type(m) != "t_INT", return(isPrimeTo(f/m, m)));
  congruent(numericContent(f), 0, m);
}`,
  `
numericContent(f) = {
  f = simplify(f);
  if(type(f) == "t_RFRAC", return(numericContent(numerator(f))/numericContent(denominator(f))));
  if(#variables(f), fold(gcd, apply(numericContent, Vec(f))), abs(f));
}`,
  `
isPrimeTo(f, m) = {
  foreach(variables(m), v,
    my(top = varhigher("top"), both = subst([f, m], v, top));
    if(poldegree(gcd(denominator(both[1], top), numerator(both[2], top)), top) > 0, return(0)));
  1;
}`,
  `
\\\\ z is a variable, or one times q.
coefficientIn(F, z, k) = {
  my(scale = if(#variables(z) > 1, 'q, 1), v = simplify(z/scale), top = varhigher("top"));
  my(take = f -> polcoef(subst(f, v, top) + O(top^(k + 1)), k, top));
  if(type(F) != "t_SER" || v == 'q, return(simplify(take(F)/scale^k)));
  sum(n = valuation(F, 'q), serprec(F, 'q) - 1, take(polcoef(F, n, 'q))*'q^n, O('q^serprec(F, 'q)))/scale^k;
}`,
  `derivativeIn(F, z) = if(#variables(z) > 1, deriv(F, simplify(z/'q))/'q, deriv(F, z));`,
];

const FOR_REALS = [
  `precise(u) = localprec(400); u*1.;`,
  `realPower(u, v) = precise(u)^v;`,
  `
\\\\ Unlike qproof, this bounds no tail. It stops when 200 terms in a row change nothing.
realSeries(k, term) = {
  localprec(400);
  my(total = 0., largest = 0, quiet = 0, t);
  for(j = k, k + 10^5,
    t = precise(term(j)); total += t; largest = max(largest, abs(t));
    quiet = if(abs(t) <= largest/10^250, quiet + 1, 0);
    if(quiet == 200, return(total)));
  error("this series converges too slowly");
}`,
  `
\\\\ The sign of u - v, or 0 if they agree to 200 digits.
realSign(u, v) = if(abs(u - v)*10^200 <= if(u == 0 || v == 0, 1, abs(u)), 0, sign(real(u - v)));`,
];

/** Each under the name that it defines, which starts its first line that is no comment. */
const DEFINITIONS: ReadonlyMap<string, string> = new Map(
  [
    ...FOR_SETS_AND_BINDERS,
    ...FOR_LATTICE_POINTS,
    ...FOR_SERIES,
    ...FOR_INDETERMINATES,
    ...FOR_REALS,
    ...Object.values(FUNCTIONS).flatMap((entry) => entry.gpDefinitions ?? []),
  ]
    .map((definition) => [/^\w+/m.exec(definition)![0], definition.trim()]),
);

const NAMES = [...DEFINITIONS.keys()];

export function isGpFunction(name: string): boolean {
  return DEFINITIONS.has(name);
}

/** The functions of this library that a piece of GP calls. */
export function calledIn(code: string): string[] {
  const calls: string[] = code.replace(/\\\\.*/g, "").match(/\w+(?=\()/g) ?? [];
  return NAMES.filter((name) => calls.includes(name));
}

/** The definitions of `wanted`, and of all that they call. */
export function gpPrelude(wanted: Iterable<string>): string {
  const needed = new Set(wanted);
  for (const name of needed) {
    for (const called of calledIn(DEFINITIONS.get(name)!)) needed.add(called);
  }
  return NAMES.filter((name) => needed.has(name)).map((name) => DEFINITIONS.get(name))
    .join("\n");
}
