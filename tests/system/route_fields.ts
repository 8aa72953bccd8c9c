/** What every route of the site reads from its URL, for the suites that try all of them. */
import { link, type Query } from "../../lib/display/links.ts";
import type { Server } from "./server.ts";

export interface Route {
  /** Below routes/, without the extension. */
  file: string;
  path: string;
  /** Values that fit, for each parameter that is read as a number or a form. */
  numbers: Query;
  /** The other parameters. */
  words: string[];
}

const TOOLS = {
  "class-group": { d: -60, page: 1, K1: "1,0,15", K2: "3,0,5" },
  "represent": { form: "3,0,5", n: 272 },
  "lambda": { a: 1, b: 7, n: 11, count: 3 },
  "construct": { a: 1, b: 7, p: 11 },
};

/** Between them they have each kind of field that a statement has. */
const STATEMENTS = {
  "lemma-2.2": { d: -60, K: "3,0,5", n1: 3, n2: 17 },
  "lemma-2.3": { a: 2, b: 3, p: 11, x: 2, y: 1 },
  "lemma-2.5": { a: 1, b: 7, n: 10 },
};

const STATEMENT_FILES = [
  "statements/[id]",
  "api/statements/[id]",
  "statements/[id]/proof.tex",
  "statements/[id]/proof.gp",
];

function route(file: string, numbers: Query, words: string[], id = ""): Route {
  return { file, path: `/${file.replace("[id]", id).replace(/\/?index$/, "")}`, numbers, words };
}

export const ROUTES: Route[] = [
  ...Object.entries(TOOLS).flatMap(([tool, numbers]) => [
    route(tool, numbers, "page" in numbers ? [] : ["page"]),
    route(`api/${tool}`, numbers, ["format"]),
  ]),
  ...Object.entries(STATEMENTS).flatMap(([id, numbers]) =>
    STATEMENT_FILES.map((file) => route(file, numbers, ["step", "force", "move"], id))
  ),
  route("statements/[id]/data.json", {}, [], "lemma-2.3"),
  route("statements/index", {}, ["for"]),
  route("jump", {}, ["to"]),
  route("lab", {}, ["text", "run"]),
  route("index", { a: 2, b: 3, p: 11 }, []),
  route("paper", {}, ["part"]),
  route("image", {}, ["file"]),
  ...["errata", "review", "api/errata", "api/draft", "api/statements/index"].map((file) =>
    route(file, {}, [])
  ),
];

export interface Answer {
  /** The start of the URL, for the message of a failed assertion. */
  asked: string;
  status: number;
  headers: Headers;
  body: string;
}

/** Follows no redirect. */
export async function ask(server: Server, path: string, query: Query = {}): Promise<Answer> {
  const asked = link(path, query);
  const response = await fetch(server.url + asked, { redirect: "manual" });
  const { status, headers } = response;
  return { asked: asked.slice(0, 200), status, headers, body: await response.text() };
}
