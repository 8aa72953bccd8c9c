/**
 * Solutions of f(x, y) = n from the factors of n, by Gauss's method. The solutions in coprime x, y
 * of f(x, y) = m match, up to automorphisms, the forms [m, B, C] equivalent to f with B mod 2m.
 */
import { spend } from "../base/budget.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { brief } from "../base/errors.ts";
import { factorRest, type PrimePower } from "../arith/factoring/factor.ts";
import { inverseMod, mod } from "../arith/integers/integers.ts";
import { kronecker } from "../arith/residues/kronecker.ts";
import { trialDivide } from "../arith/factoring/trial_division.ts";
import { isDiscriminant } from "./discriminant.ts";
import { comparePoints, content, discriminant, type Form, type Point } from "./form.ts";
import { candidateIdeals, formOfIdeal } from "./ideals.ts";
import { applyMatrix, IDENTITY, type Matrix, multiplyMatrices, substitute } from "./matrix.ts";
import { reduceWithMatrix } from "./reduce.ts";

/** A reduced primitive form, and the matrix that takes its solutions to those asked for. */
interface Problem {
  form: Form;
  matrix: Matrix;
}

/** Every integer solution, by x then y. */
export function solutionsByFactoring(form: Form, n: bigint): Point[] {
  const { form: [a, b, c], matrix } = reduceWithMatrix(form);
  if (n <= 0n) return n === 0n ? [[0n, 0n]] : [];
  const common = content([a, b, c]);
  if (mod(n, common) !== 0n) return [];
  let problem: Problem = { form: [a / common, b / common, c / common], matrix };
  const factors = factorUnlessObstructed(n / common, discriminant(problem.form));
  if (factors === null) return [];
  for (const primePower of factors) {
    const p = primePower[0];
    for (; primePower[1] > 0 && dividesConductor(p, problem.form); primePower[1] -= 2) {
      if (primePower[1] === 1) return [];
      problem = descend(problem, p);
    }
  }
  const left = factors.filter((primePower) => primePower[1] > 0);
  return solveCoprimeToConductor(problem, left, n);
}

/** Whether n > 0 is seen to have no solution without the hard factoring. */
export function isObstructed(form: Form, n: bigint): boolean {
  const common = content(form);
  if (mod(n, common) !== 0n) return true;
  return showsInertPrime(trialDivide(n / common), discriminant(form) / common ** 2n);
}

/** Null if n holds an inert prime to an odd power. That often shows before the hard factoring. */
function factorUnlessObstructed(n: bigint, d: bigint): PrimePower[] | null {
  const small = trialDivide(n);
  if (showsInertPrime(small, d)) return null;
  const factors = factorRest(small.rest);
  return showsInertPrime({ factors, rest: 1n }, d) ? null : small.factors.concat(factors);
}

function showsInertPrime({ factors, rest }: ReturnType<typeof trialDivide>, d: bigint): boolean {
  return factors.some(([p, exponent]) => exponent % 2 === 1 && kronecker(d, p) === -1n) ||
    kronecker(d, rest) === -1n;
}

function dividesConductor(p: bigint, form: Form): boolean {
  const d = discriminant(form);
  return mod(d, p * p) === 0n && isDiscriminant(d / (p * p));
}

/**
 * For p dividing the conductor, the points where p divides f form a lattice of index p, on which f
 * is p² times a form of discriminant d/p². Passing to it spares trying p roots B, one by one.
 */
function descend({ form, matrix }: Problem, p: bigint): Problem {
  const [a, b] = form;
  // Modulo p, f is a multiple of (x - ty)², or of y² when p divides a.
  let lattice: Matrix = [[1n, 0n], [0n, p]];
  if (a % p !== 0n) {
    const t = p === 2n ? form[2] & 1n : mod(-b * inverseMod(2n * a, p)!, p);
    lattice = [[p, t], [0n, 1n]];
  }
  spend(1000 + 20 * productCost(sizeInBits(form[2] * p)), "Solving a quadratic equation");
  const [scaledA, scaledB, scaledC] = substitute(form, lattice);
  const lower = reduceWithMatrix([scaledA / (p * p), scaledB / (p * p), scaledC / (p * p)]);
  return {
    form: lower.form,
    matrix: multiplyMatrices(matrix, multiplyMatrices(lattice, lower.matrix)),
  };
}

function solveCoprimeToConductor(problem: Problem, factors: PrimePower[], n: bigint): Point[] {
  const [a, b] = problem.form;
  const d = discriminant(problem.form);
  const task = (): string => `Listing the representations of ${brief(n)}`;
  const units = automorphisms(d).map((unit) => multiplyMatrices(problem.matrix, unit));
  const solutions: Point[] = [];
  for (const ideal of candidateIdeals(problem.form, factors, task)) {
    const { form, matrix } = reduceWithMatrix(formOfIdeal(ideal, d));
    if (form[0] !== a || form[1] !== b) continue;
    // The inverse of [[p, q], [r, s]] takes (1, 0), where [m, B, C] has the value m, to (s, -r).
    const point: Point = [ideal.scale * matrix[1][1], -ideal.scale * matrix[1][0]];
    for (const unit of units) {
      const image = applyMatrix(unit, point);
      solutions.push(image, [-image[0], -image[1]]);
    }
  }
  spend(100 * solutions.length * Math.log2(solutions.length + 1), task);
  return solutions.sort(comparePoints);
}

/** The automorphisms, up to sign, of a reduced primitive form of discriminant d. */
function automorphisms(d: bigint): Matrix[] {
  if (d === -4n) return [IDENTITY, [[0n, -1n], [1n, 0n]]];
  if (d === -3n) return [IDENTITY, [[0n, -1n], [1n, 1n]], [[-1n, -1n], [1n, 0n]]];
  return [IDENTITY];
}
