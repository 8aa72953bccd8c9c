/** The server under many requests, and under costly ones. Each test ends after a fixed number. */
import { nextPrime } from "../../lib/arith/primes/primality.ts";
import { seededIntegers } from "../workload.ts";
import {
  asStartTask,
  FIRST_PAGE,
  statementPaths,
  timeRequest,
  unseenQuery,
  withMeteredServer,
} from "./client.ts";
import { type Figure, percentile, repeat } from "./figure.ts";

const MIXED_REQUESTS = 10_000;
const READERS = 4;
const COSTLY_REQUESTS = 4;
const HEAP_CAP = "--v8-flags=--max-old-space-size=512";

/** Both primes are 1 mod 4, so nothing but factoring can tell whether it is x² + y². */
const SEMIPRIME = (10n ** 49n + 9n) * nextPrime(10n ** 50n + 500n);
const COSTLY_PATH = `/represent?form=1,0,1&n=${SEMIPRIME}`;

const REFUSALS: Record<string, string> = {
  "`9^9^9`": lambdaAt("9^9^9"),
  "`(10^9)!`": lambdaAt("(10^9)!"),
  "900 nested brackets": lambdaAt(`${"(".repeat(900)}1${")".repeat(900)}`),
  "d = −4·10^40": `/class-group?d=${-4n * 10n ** 40n}`,
  "a 100-digit semiprime": COSTLY_PATH,
};

function lambdaAt(n: string): string {
  return `/lambda?a=1&b=7&n=${encodeURIComponent(n)}`;
}

/** Most have numbers of their own, so that a cache without a bound would show. */
function mixedPaths(statements: string[]): string[] {
  const kinds: ((n: bigint) => string)[] = [
    (n) => statements[Number(n % BigInt(statements.length))],
    (n) => `${FIRST_PAGE}?a=2&b=3&p=${nextPrime(n % 10n ** 6n)}`,
    (n) => `/statements/theorem-3.1?a=1&b=7&p=${nextPrime(n % 10n ** 4n)}`,
    (n) => `/class-group?d=${-4n * (n % 10n ** 4n) - 3n}`,
    (n) => `/api/class-group?d=${-4n * (n % 10n ** 8n) - 4n}`,
    (n) => `/represent?form=1,0,7&n=${n}`,
    (n) => `/lambda?a=1&b=${n % 50n + 1n}&n=${n % 10n ** 6n + 1n}&count=20`,
    (n) => `/api/construct?a=1&b=7&p=${nextPrime(n * n)}`,
    (n) => `/api/represent?form=1,0,7&n=x${n}`,
    (n) => `/statements/lemma-${n}`,
  ];
  return seededIntegers(MIXED_REQUESTS, 10n ** 18n).map((n, i) => kinds[i % kinds.length](n));
}

export async function memoryUnderTraffic(): Promise<Figure[]> {
  const { megabytes } = await withMeteredServer(async (origin) => {
    const paths = mixedPaths(await statementPaths(origin)).values();
    await Promise.all(Array.from({ length: READERS }, async () => {
      for (const path of paths) await timeRequest(origin + path, 200, 400, 404);
    }));
  });
  const title = `peak memory over ${MIXED_REQUESTS.toLocaleString("en")} mixed requests`;
  return [{ title, value: megabytes, unit: "MB", target: 300 }];
}

export async function pagesBesideCostlyRequests(): Promise<Figure[]> {
  const { result: [quiet, busy] } = await withMeteredServer(async (origin) => {
    const visit = (): Promise<number> => timeRequest(origin + FIRST_PAGE + unseenQuery(), 200);
    const quiet = (await repeat(300, visit)).slice(100);
    let isBusy = true;
    const costly = repeatAtOnce(COSTLY_REQUESTS, () => timeRequest(origin + COSTLY_PATH, 422))
      .finally(() => isBusy = false);
    const busy: number[] = [];
    await Promise.all([
      costly,
      (async () => {
        while (isBusy) busy.push(await visit());
      })(),
    ]);
    return [quiet, busy];
  });
  const beside = `beside ${COSTLY_REQUESTS} requests for a 100-digit semiprime`;
  return [
    {
      title: "a statement page on an idle server, 95th percentile",
      value: percentile(quiet, 95),
      unit: "ms",
    },
    { title: `the same ${beside}`, value: percentile(busy, 95), unit: "ms" },
    { title: `the slowest of those ${busy.length} pages`, value: Math.max(...busy), unit: "ms" },
  ];
}

function repeatAtOnce<T>(count: number, run: () => Promise<T>): Promise<T[]> {
  return Promise.all(Array.from({ length: count }, run));
}

/** Each is a new server's first request, which is the slowest case. */
export async function refusals(): Promise<Figure[]> {
  const figures: Figure[] = [];
  let peak = 0;
  for (const [name, path] of Object.entries(REFUSALS)) {
    const { result, megabytes } = await withMeteredServer(
      (origin) => timeRequest(origin + path, 422),
      asStartTask(HEAP_CAP),
    );
    figures.push({ title: `refusal of ${name}`, value: result, unit: "ms", target: 2000 });
    peak = Math.max(peak, megabytes);
  }
  return [...figures, {
    title: "peak memory of any refusal",
    value: peak,
    unit: "MB",
    target: 512,
  }];
}
