/** What both hosts do to every response: security, caching and compression. */
import { BoundedCache } from "../base/bounded_cache.ts";
import { releaseMemory } from "./memory.ts";
import { perPaper } from "../views/per_paper.ts";
import type { State } from "./context.ts";
import { Paper, type PaperData } from "../statements/paper.ts";
import type { Edition } from "../views/edition.ts";
import { decoded } from "../views/prose/addresses.ts";

export type Handler = (request: Request) => Response | Promise<Response>;

type Bytes = Uint8Array<ArrayBuffer>;

interface Answer {
  status: number;
  headers: Headers;
  body: Bytes;
}

const SECURITY_HEADERS = {
  "cross-origin-opener-policy": "same-origin",
  "permissions-policy": "camera=(), geolocation=(), microphone=()",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

/** An SVG that is opened by itself is a document, and could otherwise run a script as this site. */
const IMAGE_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:";

const HASHED_PATH = /^\/(assets|_fresh\/js)\//;
const COMPRESSIBLE_TYPE = /^text\/|json|javascript|xml/;
const ACCEPTS_GZIP = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/;
const SMALLEST_COMPRESSED_BODY = 1024;

/** The compressed answers that are kept have at most so many bytes, and each counts as 30 kB. */
const [BYTES_KEPT, LEAST_BYTES] = [6e6, 30e3];

/** Where Fresh leaves the nonce of the inline script that boots its islands. */
const FRESH_NONCE = Symbol.for("__freshNonce");

/** Wraps a host. The host sees only plain GET requests, each with the edition of its moment. */
export function siteHandler(
  host: (request: Request, state: State) => ReturnType<Handler>,
  newest: () => Edition,
): (request: Request) => Promise<Response> {
  const papers = new WeakMap<PaperData, Paper>();
  // What a CDN may keep is kept here too, by its address.
  const keptFor = perPaper(() =>
    new BoundedCache<string, Answer>(BYTES_KEPT, ({ body }) => Math.max(body.length, LEAST_BYTES))
  );

  return async (request) => {
    const edition = newest(), paper = papers.get(edition.data) ?? Paper.from(edition.data);
    papers.set(edition.data, paper);
    const state: State = { edition, paper, load: {} };
    const { method, url } = request, kept = keptFor(paper);
    const isRead = method === "GET" || method === "HEAD";
    const takesGzip = ACCEPTS_GZIP.test(request.headers.get("accept-encoding") ?? "");
    const earlier = isRead && takesGzip ? kept.peek(url) : undefined;
    const answer = earlier ?? await answerOf(
      isRead ? await host(plainRequest(request), state) : methodNotAllowed(request),
      state,
      new URL(url),
      takesGzip,
    );
    const { status, headers, body } = answer;
    const isLasting = status === 200 && headers.get("cache-control") !== "no-store";
    if (isLasting && headers.has("content-encoding")) kept.get(url, () => answer);
    releaseMemory();
    return isKnown(answer, request) ? notModified(answer) : new Response(
      method !== "HEAD" && body.length > 0 ? body : null,
      { status, headers },
    );
  };
}

async function answerOf(
  response: Response,
  { edition, load: { isHurried, retryAfter } }: State,
  url: URL,
  takesGzip: boolean,
): Promise<Answer> {
  let { body, scriptHashes } = await readWithoutNonce(response);

  const { status } = response, headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(SECURITY_HEADERS)) headers.set(name, value);
  const type = headers.get("content-type") ?? "";
  const policy = type.startsWith("image/") ? IMAGE_POLICY : contentSecurityPolicy(scriptHashes);
  headers.set("content-security-policy", policy);
  // A refusal, like a hurried answer, may come from a busy moment.
  headers.set(
    "cache-control",
    isHurried || status >= 400 ? "no-store" : cacheControl(url, edition),
  );
  if (retryAfter) headers.set("retry-after", String(retryAfter));
  headers.set("vary", "accept-encoding");
  // Weak, because it stands for the compressed and the plain body alike.
  if (status === 200) headers.set("etag", `W/"${await sha256(body)}"`);
  if (takesGzip && body.length >= SMALLEST_COMPRESSED_BODY && COMPRESSIBLE_TYPE.test(type)) {
    body = await gzip(body);
    headers.set("content-encoding", "gzip");
  }
  headers.set("content-length", String(body.length));
  return { status, headers, body };
}

function isKnown({ status, headers }: Answer, request: Request): boolean {
  const known = request.headers.get("if-none-match");
  if (status !== 200 || !known) return false;
  return known === "*" || known.includes(headers.get("etag")!.slice("W/".length));
}

function notModified(answer: Answer): Response {
  const headers = new Headers(answer.headers);
  for (const name of ["content-encoding", "content-length"]) headers.delete(name);
  return new Response(null, { status: 304, headers });
}

/** The hosts differ on doubled and final slashes and on odd escapes, so neither gets to see one. */
function plainRequest(request: Request): Request {
  const url = new URL(request.url);
  // Fresh's router throws on a broken escape, before any error page. It is taken as plain text.
  url.pathname = url.pathname.split("/").filter(Boolean).map(decoded).map(encodeURIComponent)
    .join("/");
  return new Request(url);
}

function methodNotAllowed({ method }: Request): Response {
  const error = { code: "method-not-allowed", message: `Cannot ${method}: use GET or HEAD.` };
  return Response.json({ error }, { status: 405, headers: { allow: "GET, HEAD" } });
}

/**
 * A nonce differs in every response, which defeats ETags, and protects nothing once a CDN repeats
 * it. So it is taken out, and the scripts that bore it, and no others, are allowed by their hashes.
 */
async function readWithoutNonce(
  response: Response,
): Promise<{ body: Bytes; scriptHashes: string[] }> {
  const nonce: string | undefined = Reflect.get(response, FRESH_NONCE);
  if (!nonce) return { body: new Uint8Array(await response.arrayBuffer()), scriptHashes: [] };
  const html = await response.text();
  const attribute = ` nonce="${nonce}"`;
  const scripts = html.matchAll(new RegExp(`<script[^>]*${attribute}[^>]*>(.*?)</script>`, "gs"));
  const encoder = new TextEncoder();
  return {
    body: encoder.encode(html.replaceAll(attribute, "")),
    scriptHashes: await Promise.all([...scripts].map(([, code]) => sha256(encoder.encode(code)))),
  };
}

function contentSecurityPolicy(scriptHashes: string[]): string {
  const hashes = scriptHashes.map((hash) => ` 'sha256-${hash}'`).join("");
  return [
    "default-src 'self'",
    // Factoring compiles WebAssembly in the browser's worker.
    `script-src 'self' 'wasm-unsafe-eval'${hashes}`,
    // KaTeX places its symbols with style attributes.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'self'",
  ].join("; ");
}

function cacheControl(url: URL, { draft }: Edition): string {
  if (HASHED_PATH.test(url.pathname)) return "public, max-age=31536000, immutable";
  if (draft) return "no-store";
  // A page depends only on its URL and the release. Browsers ask again, and mostly get a 304.
  return "public, max-age=0, s-maxage=3600";
}

async function gzip(body: Bytes): Promise<Bytes> {
  const stream = new Response(body).body!.pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function sha256(bytes: Bytes): Promise<string> {
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))));
}
