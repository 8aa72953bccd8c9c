/** What only a real browser can tell: the scripts that a page loads, and how soon it responds. */
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "playwright-core";
import { CHROMIUM } from "../../tests/system/programs.ts";
import { ROOT, startHost } from "../../tests/system/server.ts";
import { FIRST_PAGE, timeRequest } from "./client.ts";
import { type Figure, percentile, repeat } from "./figure.ts";

/** Primes of the form 2x² + 3y². */
// deno-fmt-ignore
const PRIMES = [29, 53, 59, 83, 101, 107, 131, 149, 173, 179, 197, 227, 251, 269, 293, 317, 347];
const KEY_PRESSES = 20;

export async function inBrowser(): Promise<Figure[]> {
  if (!CHROMIUM) {
    console.error("The figures from a browser are skipped: no Chromium on PATH.");
    return [];
  }
  await using server = await startHost(ROOT);
  await using browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: ["--disable-gpu"],
  });
  // Other numbers than those timed, so that the server is warm and yet has no answer at hand.
  const warming = PRIMES.flatMap((p) => [p, p + 1, p + 2]);
  await repeat(
    warming.length,
    (i) =>
      timeRequest(
        `${server.url}${FIRST_PAGE}?a=1&b=${warming[i] - 4}&p=${warming[i]}&force=1`,
        200,
      ),
  );
  const page = await browser.newPage();
  const scripts: Promise<Uint8Array>[] = [];
  page.on("response", (response) => {
    if (response.headers()["content-type"]?.includes("javascript")) scripts.push(response.body());
  });
  await page.goto(`${server.url}${FIRST_PAGE}?a=2&b=3&p=11`, { waitUntil: "networkidle" });

  const steps = await repeat(
    KEY_PRESSES,
    (i) =>
      timeResponse(
        page,
        () => page.keyboard.press(i % 8 < 5 ? "ArrowRight" : "ArrowLeft"),
        "keydown",
      ),
  );
  const numbers = await repeat(
    PRIMES.length,
    (i) => timeResponse(page, () => page.fill("main input[name=p]", `${PRIMES[i]}`), "input"),
  );
  const bytes = (await Promise.all(scripts)).reduce((sum, code) => sum + gzipSync(code).length, 0);
  return [
    {
      title: "gzipped JavaScript of a statement page",
      value: bytes / 1000,
      unit: "kB",
      target: 40,
    },
    {
      title: "arrow key to the next step shown, 95th percentile",
      value: percentile(steps, 95),
      unit: "ms",
      target: 100,
    },
    {
      title: "new number typed to the proof shown, median",
      value: percentile(numbers, 50),
      unit: "ms",
      target: 100,
    },
    { title: "the same, the slowest", value: Math.max(...numbers), unit: "ms", target: 100 },
  ];
}

/** By the page's own clock: from the event until the page has answered and a frame is drawn. */
async function timeResponse(
  page: Page,
  act: () => Promise<void>,
  event: "keydown" | "input",
): Promise<number> {
  const stopwatch = await page.evaluateHandle((event) => ({
    elapsed: new Promise<number>((resolve) => {
      addEventListener(event, ({ timeStamp }) => {
        const stopAfterFrame = (): number =>
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        // A step needs no request, so it is in the frame after its key.
        if (event === "keydown") stopAfterFrame();
        else addEventListener("pagechange", stopAfterFrame, { once: true });
      }, { once: true, capture: true });
    }),
  }), event);
  const before = await page.innerText("main");
  await act();
  const elapsed = await stopwatch.evaluate(({ elapsed }) => elapsed);
  if (await page.innerText("main") === before) {
    throw new Error(`The page ignored a ${event} event.`);
  }
  return elapsed;
}
