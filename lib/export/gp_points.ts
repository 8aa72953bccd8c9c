/** The integer points that polynomial conditions bound, found in PARI/GP by a method of its own. */

export const FOR_LATTICE_POINTS: readonly string[] = [
  String.raw`
\\ A polynomial in X[keep] alone that is at most P where lo <= X <= hi, or -oo.
minorant(P, X, lo, hi, keep) = {
  my(y, d, c, rises, ends);
  for(i = 1, #X,
    y = X[i]; d = poldegree(P, y);
    if(i == keep || d <= 0, next);
    ends = [if(lo[i] > -oo, [[lo[i] + y]], []), if(hi[i] < oo, [[hi[i] - y]], []), [[y, -y]]];
    rises = (Q -> prod(k = 1, d, minorant(polcoef(Q, k, y), X, lo, hi, 0) >= 0));
    ends = [e | e <- concat(ends), vecprod([rises(subst(P, y, u)) | u <- e])];
    c = simplify(polcoef(P, d, y));
    P = if(#ends, subst(P, y, subst(ends[1][1], y, 0)),
      d == 2 && type(c) != "t_POL" && c > 0, polcoef(P, 0, y) - polcoef(P, 1, y)^2/(4*c),
      return(-oo)));
  simplify(P);
}`,
  String.raw`
\\ No integer beyond this has P <= 0, for P in one variable.
lastChance(P) = {
  if(pollead(P) <= 0, return(oo));
  if(poldegree(P) == 1, return(floor(-polcoef(P, 0)/pollead(P))));
  P /= content(P); localbitprec(128 + exponent(P));
  my(roots = polrootsreal(P));
  if(#roots, floor(vecmax(roots) + 1e-9), -oo);
}`,
  String.raw`
\\ The least and greatest values of each X[i] in "open" that all P <= 0 allow, or 0 for none.
boxFor(atMostZero, X, open) = {
  my(lo = [-oo | x <- X], hi = [oo | x <- X], Q);
  for(pass = 0, #open, foreach(atMostZero, P, foreach(open, i,
    Q = minorant(P, X, lo, hi, i);
    if(type(Q) != "t_POL", if(Q > 0, return(0), next));
    hi[i] = min(hi[i], lastChance(Q));
    lo[i] = max(lo[i], -lastChance(subst(Q, X[i], -X[i])));
    if(lo[i] > hi[i], return(0)))));
  [lo, hi];
}`,
  String.raw`
\\ A letter's place, and values among which it has all that are possible.
nextLetter(zero, atMostZero, X, open) = {
  my(c, box, widths, best);
  foreach(open, i, foreach(simplify(zero), P,
    if(variables(P) === [X[i]], return([i, [r | r <- nfroots(, P), type(r) == "t_INT"]]))));
  foreach(open, i, foreach(zero, P,
    c = simplify(subst(P*denominator(P, 1), X[i], 0));
    if(type(c) == "t_INT" && c, return([i, concat(divisors(c), -divisors(c))]))));
  box = boxFor(concat([atMostZero, zero, -zero]), X, open);
  if(box === 0, return([open[1], []]));
  widths = [if(box[1][i] > -oo && box[2][i] < oo, box[2][i] - box[1][i], oo) | i <- open];
  if(vecmin(widths, &best) == oo, error("this script cannot bound a sum or set"));
  best = open[best];
  [best, [box[1][best] .. box[2][best]]];
}`,
  String.raw`
\\ Candidates for the members. Each letter has a list in "lists", or 0 if it is any integer.
\\ "relations" gives the polynomials that are 0, those that are at most 0, and those below 0.
latticePoints(lists, relations, known = []) = {
  my(X = vector(#lists, i, eval(Str("'letter", i))), open, listed, i, values, R);
  if(!#known, known = X);
  open = [k | k <- [1 .. #X], type(known[k]) == "t_POL"];
  if(!#open, return([if(#X == 1, known[1], known)]));
  listed = [k | k <- open, type(lists[k]) == "t_VEC"];
  [i, values] = if(#listed, [listed[1], lists[listed[1]]],
    R = call(relations, known);
    nextLetter(R[1], concat(R[2], [P*denominator(P, 1) + 1 | P <- R[3]]), X, open));
  R = vector(#values, k, known[i] = values[k]; latticePoints(lists, relations, known));
  if(#R, concat(R), []);
}`,
  String.raw`
\\ A solution of the one equation ax^2 + bxy + cy^2 = n, if it has any.
formPoints(relations) = {
  my(P = relations('x, 'y)[1][1], at, a, b, c, n, solution);
  at = ((u, v) -> substvec(P, ['x, 'y], [u, v]));
  [n, a, c] = [-at(0, 0), at(1, 0) - at(0, 0), at(0, 1) - at(0, 0)];
  b = at(1, 1) + n - a - c;
  if(!n, return([[0, 0]]));
  if(issquare(b^2 - 4*a*c), return(latticePoints([0, 0], relations)));
  [a, b, c, n] = [a, b, c, n]/content([a, b, c])*if(a < 0, -1, 1);
  if(denominator(n) > 1 || (n < 0 && b^2 < 4*a*c), return([]));
  solution = qfbsolve(Qfb(a, b, c), n, 2);
  if(#solution, [solution], []);
}`,
];
