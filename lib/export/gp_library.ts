/**
 * The claim language's functions in PARI/GP, where GP has none or means something else by the name.
 * They share no code with ours, so a script that agrees with qproof is a second opinion.
 */

const DEFINITIONS = {
  set: `set(v) = vecsort(v, lex, 8);`,
  isMember: `isMember(u, S) = foreach(S, v, if(u === v, return(1))); 0;`,
  on: `on(f, member) = if(arity(f) > 1, call(f, member), f(member));`,
  where: `where(S, condition) = [v | v <- S, on(condition, v)];`,
  terms: `terms(S, term) = [on(term, v) | v <- S];`,
  forAll: `forAll(S, claim) = foreach(S, v, if(!on(claim, v), return(0))); 1;`,
  forSome: `forSome(S, claim) = foreach(S, v, if(on(claim, v), return(1))); 0;`,

  isInteger: `isInteger(u) = type(u) == "t_INT";`,
  isPrime: `isPrime(n) = isInteger(n) && n > 1 && ispseudoprime(n);`,
  divides: `divides(d, n) = if(d, n % d == 0, n == 0);`,
  choose: `choose(n, k) = if(k < 0, 0, binomial(n, k));`,
  divisorSum: `divisorSum(n) = if(isInteger(n) && n > 0, sigma(n), 0);`,
  exactSqrt: `exactSqrt(u) = my(r); if(issquare(u, &r), r, error(u, " is not a square"));`,
  primesBetween: `primesBetween(lo, hi) = if(hi < 2, [], primes([ceil(lo), floor(hi)]));`,
  powerMod: `
\\\\ u^e, or where that is too long to hold, a number congruent to it modulo m.
powerMod(u, e, m) = if(abs(e) < 10^6, u^e, lift(Mod(u, m)^e));`,
  congruent: `
congruent(u, v, m) = {
  if(gcd(denominator(u - v), m) != 1, error("a denominator shares a factor with ", m));
  numerator(u - v) % m == 0;
}`,
  multiplicities: `
\\\\ The tuples k with k[1] + 2k[2] + ... + nk[n] = n.
multiplicities(n) = {
  if(n < 0, [], set([vector(n, i, #select(part -> part == i, Vec(v))) | v <- partitions(n)]));
}`,
  rootsOfUnitySum: `
rootsOfUnitySum(m, n) = {
  simplify(lift(sum(r = 0, m - 1, Mod('z, polcyclo(m, 'z))^(r*n % m))));
}`,

  isDiscriminant: `isDiscriminant(d) = isInteger(d) && d < 0 && d % 4 < 2;`,
  discriminant: `discriminant(F) = F[2]^2 - 4*F[1]*F[3];`,
  conductor: `conductor(d) = coredisc(d, 1)[2];`,
  w: `w(d) = if(d == -3, 6, d == -4, 4, 2);`,
  isClass: `isClass(F, d) = F[1] > 0 && d < 0 && discriminant(F) == d && content(F) == 1;`,
  principal: `principal(d) = [1, d % 2, (d % 2 - d)/4];`,
  reduce: `reduce(F) = Vec(qfbred(Qfb(F[1], F[2], F[3])))[1..3];`,
  inverse: `inverse(F) = reduce([F[1], -F[2], F[3]]);`,
  compose: `compose(F, G) = Vec(qfbcomp(Qfb(F[1], F[2], F[3]), Qfb(G[1], G[2], G[3])))[1..3];`,
  H: `
\\\\ The reduced primitive forms of discriminant d.
H(d) = {
  my(forms = List());
  forstep(b = d % 2, sqrtint(-d \\ 3), 2,
    my(ac = (b^2 - d)/4);
    fordiv(ac, a,
      my(c = ac/a);
      if(a < b || a > c || gcd([a, b, c]) > 1, next);
      listput(forms, [a, b, c]);
      if(b < a && a < c, listput(forms, [a, -b, c]))));
  set(Vec(forms));
}`,
  solutions: `
\\\\ Every [x, y] at which the form F takes the value n. qfbsolve lists them only up to
\\\\ automorphisms, and at times twice, so each is multiplied by every unit (t + u*sqrt(d))/2.
solutions(F, n) = {
  my(g = content(F), [a, b, c] = F/g, d = b^2 - 4*a*c, found = List());
  if(n == 0, return([[0, 0]]));
  if(n < 0 || n % g, return([]));
  foreach(qfbsolve(Qfb(a, b, c), n/g, 3), s,
    for(t = -2, 2, for(u = -1, 1, if(t^2 - d*u^2 == 4,
      listput(found, [(t - b*u)/2*s[1] - c*u*s[2], a*u*s[1] + (t + b*u)/2*s[2]])))));
  set(Vec(found));
}`,
  R: `R(F, n) = #solutions(F, n);`,

  eulerProduct: `
\\\\ The product of 1 - q^(mk) over k >= 1, as far as q^n.
eulerProduct(m, n) = if(m > n, 1, eta('q^m + O('q^(n + 1))));`,
  eulerCoefficient:
    `eulerCoefficient(m, e, n) = if(n < 0 || n % m, 0, polcoef(eulerProduct(1, n/m)^e, n/m, 'q));`,
  lambda: `
\\\\ The coefficient of q^n in q * prod (1 - q^(ak))^3 (1 - q^(bk))^3: from that product for small
\\\\ n, then by Jacobi's identity, and past 10^13 by Lemma 2.5, which it then does not check.
lambda(a, b, n) = {
  if(n <= 2000, return(polcoef((eulerProduct(a, n)*eulerProduct(b, n))^3, n - 1, 'q)));
  my(N = 8*(n - 1) + a + b, [A, B] = [max(a, b), min(a, b)], total = 0, y);
  if(n > 10^13*A,
    return(vecsum([s[1]*s[2] | s <- solutions([a, 0, b], N), s % 4 == [1, 1]])));
  forstep(x = 1, sqrtint(N \\ A), 2,
    if((N - A*x^2) % B == 0 && issquare((N - A*x^2)/B, &y), total += kronecker(-4, x*y)*x*y));
  total;
}`,
};

export type GpFunction = keyof typeof DEFINITIONS;

const NAMES = Object.keys(DEFINITIONS) as GpFunction[];

export function isGpFunction(name: string): name is GpFunction {
  return Object.hasOwn(DEFINITIONS, name);
}

/** The functions of this library that a piece of GP calls. */
export function calledIn(code: string): GpFunction[] {
  const calls: string[] = code.replace(/\\\\.*/g, "").match(/\w+(?=\()/g) ?? [];
  return NAMES.filter((name) => calls.includes(name));
}

/** The definitions of `wanted`, and of all that they call. */
export function gpPrelude(wanted: Iterable<GpFunction>): string {
  const needed = new Set(wanted);
  for (const name of needed) for (const called of calledIn(DEFINITIONS[name])) needed.add(called);
  return NAMES.filter((name) => needed.has(name)).map((name) => DEFINITIONS[name].trim())
    .join("\n");
}
