/** Tests in the Chromium on PATH. */
import { deepStrictEqual } from "node:assert";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { CHROMIUM as executablePath, testNeeding } from "./programs.ts";
import { type Server, startServer } from "./server.ts";

export interface Visit {
  /** The server's origin. */
  url: string;
  browser: Browser;
  /** Opens a path in a new profile. Later calls of `page.goto` may be relative too. */
  open(path: string, options?: BrowserContextOptions): Promise<Page>;
  /** Errors in the console and requests to third parties. The test fails if any is left. */
  problems: string[];
}

/** Registers a test with its own server and browser. Use `t.step` to share them among cases. */
export function browserTest(
  name: string,
  test: (visit: Visit, t: Deno.TestContext) => Promise<void>,
  start: () => Promise<Server> = startServer,
): void {
  testNeeding("Chromium", executablePath !== undefined, {
    name,
    // Playwright leaves timers and pipes behind.
    sanitizeOps: false,
    sanitizeResources: false,
    async fn(t) {
      await using server = await start();
      await using browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
      const problems: string[] = [];
      const open = async (path: string, options?: BrowserContextOptions) => {
        const context = await browser.newContext({ baseURL: server.url, ...options });
        const page = await context.newPage();
        watchForProblems(page, server.url, problems);
        await page.goto(path);
        return page;
      };
      await test({ url: server.url, browser, open, problems }, t);
      deepStrictEqual(problems, []);
    },
  });
}

function watchForProblems(page: Page, origin: string, problems: string[]): void {
  const report = (problem: string) => problems.push(`${page.url()}: ${problem}`);
  page.on("pageerror", (error) => report(error.message));
  page.on("console", (message) => {
    // Chromium logs a refusal as an error, but a refusal is an answer that we mean to give.
    const isRefusal = /status of (400|422)/.test(message.text());
    if (message.type() === "error" && !isRefusal) {
      report(`${message.text()} (${message.location().url})`);
    }
  });
  page.on("request", (request) => {
    const url = new URL(request.url());
    if (url.protocol.startsWith("http") && url.origin !== origin) report(`requested ${url}`);
  });
}
