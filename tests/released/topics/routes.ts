/** JSON, downloads, redirects, and what a link to a page relies on. */
import type { Checkout } from "../checkout.ts";
import type { Json } from "../compare.ts";
import { cells, csvRows, type Topic } from "../topic.ts";
import { statementIds } from "./steps.ts";

const TOOLS = cells(`
  class-group?d=-60  represent?form=3,0,5&n=272  lambda?a=1&b=7&n=11&count=20  construct?a=1&b=7&p=11
`);

const PATHS = cells(`
  /api/statements  /api/errata  /api/class-group  /api/represent  /api/lambda  /api/construct
  /api/class-group?d=-3  /api/class-group?d=-4&page=1&utm_source=x  /api/class-group?d=-3299
  /api/class-group?d=-23&K1=2,1,3&K2=4,5,3  /api/class-group?d=-4·15  /api/class-group?d=-5
  /api/class-group?D=-23  /api/class-group?d=-10^40  /api/class-group?d=-60&page=9
  /api/class-group?d=-60&format=nothing  /api/represent?form=1,0,1&n=3  /api/represent?form=1,0,1&n=0
  /api/represent?form=1,0,-1&n=3  /api/represent?form=1,0,7&n=10^20%2B39
  /api/lambda?a=1&b=1&n=2  /api/lambda?a=3&b=5&n=10^15%2B1  /api/lambda?a=0&b=1&n=2
  /api/lambda?a=1&b=7&n=1&count=10^40  /api/construct?a=1&b=5&p=3  /api/construct?a=3&b=2&p=11
  /api/construct?a=1&b=4&p=13  /api/construct?a=1&b=11&p=5  /api/construct?a=1&b=7&p=12
  /api/statements/lemma-2.3?a=2&b=3&p=11&x=-2&y=1&z=1  /api/statements/lemma-2.3?a=1&b=4&p=13
  /api/statements/lemma-2.3?a=2&b=3&p=13  /api/statements/lemma-2.3?p=12  /api/statements/lemma-2.3?p=(
  /api/statements/lemma-2.2?d=-60&K=3,0,5&n1=3&n2=17  /api/statements/lemma-2.5?n=10^15
  /api/statements/theorem-4.2?a=1&b=1&p=5  /api/statements/theorem-4.2?a=1&b=1&p=5&force=1
  /api/statements/theorem-3.1?a=1&b=7&p=10^99%2B289  /api/statements/equation-1.10
  /api/statements/no-such-thing  /api/no-such-thing  /no-such-thing  /statements/no-such-thing
  /statements/lemma-2.3/proof.tex?a=2&b=3&p=11  /statements/lemma-2.3/proof.gp?a=2&b=3&p=11
  /  /statements  /statements?for=theorem-3.1  /errata  /lab  /class-group  /represent  /lambda  /construct
  /class-group?d=-23&K1=2,1,3&K2=2,-1,3  /class-group?d=-5  /statements/equation-1.10
  /statements/lemma-2.3?a=1&b=4&p=13&step=identity  /statements/lemma-2.3?step=all
  /statements/lemma-2.3?step=3  /statements/lemma-2.2?d=-60&n1=3&n2=17
  /statements/theorem-4.2?a=1&b=1&p=5&force=1
  /statements/lemma-2.3?a=2&b=3&p=11&move=next&step=identity
  /statements/lemma-2.3?a=2&b=3&p=29&move=previous  /jump?to=3.1
`);

const PAPER_PATHS = cells(`
  /paper  /paper?part=1  /paper?part=9  /image?file=none.svg  paper/  paper/paper  paper/errata
  paper/statements  paper/api/statements  paper/api/errata  paper/api/statements/main-theorem?p=7
  paper/api/statements/corollary-3  paper/statements/theorem-2?p=7&step=eight  paper/jump?to=lemma 1
  paper/represent  paper/class-group
`);

const SPELLINGS = {
  "/jump?to=": `Lemma 2.3  Lemma 2.3(i)  thm 3.1  cor 3.2  (1.10)  eq. 3.4  ramanujan  4p`,
  "/api/represent?form=1,0,3&n=": String.raw`２９  28.0  1e2  0x1C  n = 28  1,000,003  1 000 003
    1_000_003  1.000.003  1'000'003  1\,000\,003  2**5-1  10^{6}+3  10⁶+3  binomial(8, 2)  1,003`,
  "/api/represent?n=8&form=": `[3, 0, 5]  (2; −1; 3)  3 0 5  Qfb(3,0,5)  BinaryQF([3,0,5])
    a=3, b=0, c=5  3x²+5y²  2*x^2 - x*y + 3*y^2  (x+y)^2 + 2y^2  𝑥²+7𝑦²  x_1^2+x_2^2`,
};

/** Places that a reader may link to. Other ids only join a page's own parts. */
const SECTIONS = /^(step-.*|graph|reference|gallery|try-it|classes|composition|values|solutions)$/;

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
}

function page(html: string, { pathname, searchParams }: URL): Json {
  const tags = html.match(/<[a-z][^>]*>/g) ?? [];
  const ids = tags.flatMap((tag) => attribute(tag, "id") ?? []);
  const fields = tags.filter((tag) => /^<input/.test(tag))
    .map((tag) => [attribute(tag, "name") ?? "", attribute(tag, "value")] as const)
    .filter(([name, value]) => searchParams.get(name) === value && !/^(step|force)$/.test(name));
  const current = tags.filter((tag) => attribute(tag, "aria-current") === "step")
    .flatMap((tag) => attribute(tag, "id") ?? []);
  const step = searchParams.get("step");
  return {
    anchors: ids.filter((id) =>
      pathname === "/errata" ? !/^(content|islands)$/.test(id) : SECTIONS.test(id)
    ),
    ...fields.length > 0 && { fields: Object.fromEntries(fields) },
    // A new step renumbers the others, so a number promises only that one step is opened.
    ...step && { opened: /^\d+$/.test(step) ? current.length : current },
  };
}

function content(type: string, body: string, url: URL): Json {
  if (type === "application/json") return { json: JSON.parse(body) };
  if (type === "text/html") return page(body, url);
  if (type === "text/csv") return { rows: csvRows(body) };
  if (url.searchParams.get("format") === "bfile") return { body };
  return { isLatex: body.includes("\\documentclass"), isEmpty: body === "" };
}

async function statementRoutes(release: Checkout): Promise<string[]> {
  return (await statementIds(release)).flatMap((
    id,
  ) => [`/api/statements/${id}`, `/statements/${id}`]);
}

export const routes: Topic = {
  questions: {
    "458433f": async (release) => [
      ...PATHS,
      ...TOOLS.flatMap((tool) => [
        `/${tool}`,
        ...["json", "csv", "gp"].map((format) => `/api/${tool}&format=${format}`),
      ]),
      `/api/${TOOLS[2]}&format=bfile`,
      ...Object.entries(SPELLINGS).flatMap(([path, typed]) =>
        cells(typed).map((text) => path + text.replaceAll("+", "%2B"))
      ),
      ...await statementRoutes(release),
    ],
    "1538aea": async (release) => [...PAPER_PATHS, ...await statementRoutes(release)],
  },

  async answer(checkout, path) {
    const response = await checkout.fetch(path);
    const { status, headers, url } = response;
    const body = await response.text();
    if (headers.has("location")) {
      const { pathname, searchParams } = new URL(headers.get("location")!, url);
      return { status, to: pathname, query: Object.fromEntries(searchParams) };
    }
    const type = headers.get("content-type")?.split(";")[0] ?? "";
    const file = headers.get("content-disposition") ?? undefined;
    return { status, type, file, ...content(type, body, new URL(url)) };
  },
};
