/** The server as Deno Deploy runs it: on its Deno, with all permissions and no other flag. */
import { nextPrime } from "../../lib/arith/primes/primality.ts";
import { DEPLOY_ENV, DEPLOY_VERSION, deployDeno } from "../../tests/system/deploy_runtime.ts";
import { timeRequest, withMeteredServer } from "./client.ts";
import type { Figure } from "./figure.ts";

const REQUESTS = 150;
const READERS = 6;

/** The next prime of the form x² + 7y², so that each proof runs to its end. */
function representedPrime(start: bigint): bigint {
  let p = nextPrime(start);
  while (![1n, 2n, 4n].includes(p % 7n)) p = nextPrime(p + 1n);
  return p;
}

/** No two are alike, so that every one is computed. */
function costlyPaths(): string[] {
  let p = 10n ** 299n;
  const prime = (): bigint => p = representedPrime(p + 1n);
  const kinds: ((i: number) => string)[] = [
    () => `/statements/theorem-3.1?a=1&b=7&p=${prime()}`,
    (i) => `/class-group?d=${-(10 ** 10) + 4 * i + 1}`,
    () => `/construct?a=1&b=7&p=${prime()}`,
    () => `/statements/lemma-2.3?a=1&b=7&p=${prime()}`,
    (i) => `/api/class-group?d=${-(10 ** 10) + 4 * i + 1}`,
    () => `/represent?form=1,0,7&n=${prime()}`,
  ];
  return Array.from({ length: REQUESTS }, (_, i) => kinds[i % kinds.length](i));
}

export async function memoryOnDeploy(): Promise<Figure[]> {
  const paths = costlyPaths().values();
  // A refusal would spare the memory that an answer takes, so the clock is put out of the way.
  const runtime = { deno: await deployDeno(), env: { ...DEPLOY_ENV, QPROOF_SECONDS: "60" } };
  const { megabytes } = await withMeteredServer(async (origin) => {
    await Promise.all(Array.from({ length: READERS }, async () => {
      for (const path of paths) await timeRequest(origin + path, 200);
    }));
  }, runtime);
  const title = `peak memory over ${REQUESTS} costly requests, Deno ${DEPLOY_VERSION}, no flags`;
  return [{ title, value: megabytes, unit: "MB", target: 400 }];
}
