/** A question is an expression over `lib/mod.ts`, or with `kernel.` over the other released imports. */
import type { Checkout } from "../checkout.ts";
import type { Json } from "../compare.ts";
import { cells, type Topic } from "../topic.ts";

const KERNEL = cells(`
  paper/mod  paper/methods  paper/common/given  proof/evidence  proof/paper  proof/statement  proof/sweep
`);

const CALLS = cells(String.raw`
  classGroup(-3299n)  classGroup(-60)  classGroup(-5n)  classGroup(-(10n ** 40n))  classGroup("-60")
  reduce([10n, 34n, 29n])  reduce([4, 5, 3])  reduce([1, 0, -1])  reduce([1, 0])
  compose([2n, 1n, 3n], [2, 1, 3])  compose([1, 0, 1], [1, 0, 2])
  representations([1n, 0n, 7n], 7n)  representations([3, 0, 5], 272)  representations([1, 0, 1], 3)
  lambda(1n, 7n, 11n)  lambda(3, 5, 10n ** 15n + 1n)  lambda(0, 1, 1)  lambda(1.5, 1, 1)
  lambdaTable(1, 7, 30)  lambdaTable(1n, 1n, 10n ** 20n)  construct(1n, 7n, 11n)  construct(1, 7, 13)
  construct(1, 7, 12)  ({ statements: statements() })  runStatement("Lemma 2.3", { a: 2n, b: 3, p: 11n })
  runStatement("lemma-2.2", { d: -60n, K: [3n, 0n, 5n], n1: 3n, n2: 17n })  runStatement("lemma-2.8")
  runStatement("theorem-4.2", { a: 1, b: 1, p: 5 })  runStatement("no-such-thing")
  runStatement("theorem-4.2", { a: 1, b: 1, p: 5 }, { force: true })
  evaluate("7/2", { seconds: Infinity })  String(evaluate("-7/2"))  evaluate("1/0")  evaluate(1)
  evaluate("1", { seconds: 0 })  evaluate("9^9^9")  ({ members: Object.getOwnPropertyNames(Fraction.prototype) })
  checkConjecture("for n in 0:50\nclaim isPrime(n^2 + n + 41)", { seconds: 5 })
  checkConjecture("for n in 0:3\nclaim 1/n != 0")  checkConjecture("for n in 1:3\nclaim n = )")
  checkConjecture("for n in 1:9\nclaim 2 | n^2 + n")  checkConjecture("for n in 1:0\nclaim n = 1")
  kernel.paper.statements.map(({ id, cases }) => ({ id, members: Object.keys(cases ?? {}) }))
  kernel.sweep(kernel.paper, "lemma-2.3", { ranges: { a: [1n, 2n], b: [1n, 4n], p: [3n, 30n] } }).cases
  addStatement("4x^2 - 2p")  addStatement("4x^2 + 2p")
`);

/** `stored` is the Markdown of the stored paper. */
const CALLS_ON_PAPERS = cells(String.raw`
  ({ members: Object.keys(mod) })  ({ ...readPaper(stored), statements: readPaper(stored).statements() })
  readPaper({ "a.md": stored }).runStatement("Theorem 2", { p: 3 }, { force: true })
  readPaper(stored).verify("lemma-1")  readPaper(stored).verify().map(({ id, verdict }) => ({ id, verdict }))
  readPaper(stored).verify("lemma-9")  readPaper(1)  readPaper(stored.replace("8 | p^2", "8 | r^2"))
  ({ warnings: readPaper(stored + "## Lemma 6").warnings })
`);

/** The released manual's example "Adding a statement". */
function addStatement(kernel: Json, left: string): Json {
  const { assume, evidenceCounts, METHODS, Paper, paper, prime, solve, sweep, use } = kernel;
  const corollary = {
    id: "corollary-3.6",
    title: "Corollary 3.6",
    summary: "$x²$ for primes $p = x² + 3y²$",
    overview: "Take $a = 1$ and $b = 3$ in Theorem 3.1.",
    given: [...prime(13, 500), assume("residue", "p ≡ 1 (mod 3)"), solve("[1, 0, 3]", "p")],
    steps: [
      {
        id: "theorem",
        why: "The theorem applies.",
        claim: "(-1)^(2x + 2) * (4x^2 - 2p) = lambda(1, 3, (4p - 4)/8 + 1)",
        uses: [use("theorem-3.1", { a: "1", b: "3", p: "p", x: "x", y: "y" })],
      },
      { id: "sign", why: "The exponent is even.", claim: "(-1)^(2x + 2) = 1" },
    ],
    conclusions: [{
      id: "formula",
      why: "Drop the sign.",
      claim: `${left} = lambda(1, 3, (p + 1)/2)`,
      from: ["theorem", "sign"],
    }],
  };
  const longer = new Paper([...paper.statements, corollary], METHODS);
  const { residues, algebra } = evidenceCounts(longer, corollary.id);
  const swept = sweep(longer, corollary.id);
  return { ...swept, firstFailure: swept.firstFailure ?? null, residues, algebra };
}

/** What a call gives or throws, as JSON that keeps the types apart. */
export async function outcome(checkout: Checkout, call: (mod: Json) => unknown): Promise<Json> {
  const mod = await checkout.import("lib/mod.ts");
  const typed = (_key: string, value: Json) => {
    if (typeof value === "bigint") return `${value}n`;
    if (value instanceof mod.Fraction) return { Fraction: { ...value } };
    return ArrayBuffer.isView(value) ? { TypedArray: [...value as Json] } : value;
  };
  try {
    return JSON.parse(JSON.stringify({ gives: call(mod) }, typed));
  } catch (error) {
    const classes = {
      PaperError: mod.PaperError,
      ConjectureError: mod.ConjectureError,
      Refusal: mod.Refusal,
      TypeError,
    };
    const throws = Object.entries(classes).find(([, type]) => type && error instanceof type)?.[0];
    if (!throws) throw error;
    const { code, field, line, column, problems } = error as Json;
    return { throws, code, field, line, column, problems };
  }
}

export const library: Topic = {
  questions: { "458433f": () => CALLS, "1538aea": () => CALLS_ON_PAPERS },

  async answer(checkout, expression) {
    const modules = await Promise.all(KERNEL.map((name) => checkout.import(`lib/${name}.ts`)));
    const kernel = Object.assign({}, ...modules);
    const stored = await Deno.readTextFile(new URL("../paper/paper.md", import.meta.url));
    return outcome(checkout, (mod) => {
      const scope = {
        ...mod,
        mod,
        stored,
        kernel,
        addStatement: (left: string) => addStatement(kernel, left),
      };
      return new Function(...Object.keys(scope), `return ${expression}`)(...Object.values(scope));
    });
  },
};
