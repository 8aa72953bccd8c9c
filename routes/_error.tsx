import type { JSX } from "preact";
import { Refusal } from "../lib/base/errors.ts";
import type { Context, Page, PageProps } from "../lib/server/context.ts";
import { type Problem, STATUS } from "../lib/views/outcome.ts";

type Failure = Problem | { code: "internal"; message: string };

const TITLES = {
  "bad-input": "That could not be read",
  "not-found": "Page not found",
  "limit": "That is past a limit",
  "internal": "Something went wrong",
};

export function handler({ error, url, state }: Context): Response | Page<Failure> {
  const failure = describe(error, url);
  if (failure.code === "internal") console.error(`Cannot answer ${url}:`, error);
  const status = failure.code === "internal" ? 500 : STATUS[failure.code];
  if (/^\/api(\/|$)/.test(url.pathname)) return Response.json({ error: failure }, { status });
  state.title = TITLES[failure.code];
  return { data: failure, status };
}

function describe(error: unknown, url: URL): Failure {
  if (error instanceof Refusal) {
    return { code: error.code, message: error.message, field: error.field };
  }
  // Both hosts report a path without a route in this way.
  if ((error as { status?: number } | null)?.status === 404) {
    return { code: "not-found", message: `There is nothing at ${url.pathname}.` };
  }
  return {
    code: "internal",
    message: "This is a fault in qproof, not in what you typed. The server's log has the details.",
  };
}

export default function ErrorPage({ data }: PageProps<Failure>): JSX.Element {
  return (
    <>
      <h1>{TITLES[data.code]}</h1>
      <p class="digits">{data.message}</p>
      <p>
        Choose from <a href="/statements">the paper’s statements</a>, or start again from{" "}
        <a href="/">the home page</a>.
      </p>
    </>
  );
}
