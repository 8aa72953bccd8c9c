/** The tools' results as CSV and as an OEIS b-file. */
import type { ClassGroupReport } from "./class_group.ts";
import type { Application, ConstructReport } from "./construct.ts";
import type { LambdaRange } from "./lambda.ts";
import type { Representations } from "./represent.ts";

/** Cells are numbers and our own words, never typed text, so none needs quoting. */
export function csv(header: readonly string[], rows: readonly (readonly unknown[])[]): string {
  return [header, ...rows].map((row) => `${row.join(",")}\r\n`).join("");
}

export function classGroupCsv({ characters, classes }: ClassGroupReport): string {
  return csv(
    [
      ...["a", "b", "c", "order", "inverse_a", "inverse_b", "inverse_c"],
      ...characters.map((character) => `chi_${character}`),
      ...classes[0].primes.map((_, i) => `prime_${i + 1}`),
    ],
    classes.map((row) => [...row.form, row.order, ...row.inverse, ...row.genus, ...row.primes]),
  );
}

export function representCsv({ solutions }: Representations): string {
  return csv(["x", "y"], solutions);
}

export function lambdaCsv({ n, values }: LambdaRange): string {
  return csv(["n", "lambda"], values.map((value, i) => [n + BigInt(i), value]));
}

/** A b-file is ASCII: comments, then an index and its value on each line. */
export function lambdaBFile({ a, b, n, values }: LambdaRange): string {
  const comment =
    `# Coefficient of q^n in q * Product_{k>=1} (1 - q^(${a}*k))^3 * (1 - q^(${b}*k))^3.`;
  return [comment, ...values.map((value, i) => `${n + BigInt(i)} ${value}`), ""].join("\n");
}

const APPLICATION_COLUMNS = ["index", "lambda", "method", "x_squared", "y_squared"];

function applicationCells(application: Application | null): unknown[] {
  const { lambda, method, xSquared, ySquared } = application?.construction ?? {};
  return [application?.index, lambda, method, xSquared, ySquared];
}

/** A theorem that applies only with a and b exchanged has its values in columns of their own. */
export function constructCsv({ theorems, solution }: ConstructReport): string {
  return csv(
    [
      ...["theorem", "applies", "false_hypotheses", ...APPLICATION_COLUMNS],
      ...["applies", ...APPLICATION_COLUMNS].map((name) => `exchanged_${name}`),
      ...["x", "y"],
    ],
    theorems.map(({ id, hypotheses, application, exchanged }) => {
      const failed = hypotheses.filter(({ holds }) => holds === false).map(({ id }) => id);
      return [
        ...[id, application !== null, failed.join(" "), ...applicationCells(application)],
        ...[exchanged !== null, ...applicationCells(exchanged)],
        ...solution ?? ["", ""],
      ];
    }),
  );
}
