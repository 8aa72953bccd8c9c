/** Runs in the browser: the work of the LivePage island. */
import { withSettings } from "./experiment.ts";
import { morph } from "./morph.ts";

/** Sent to the window once the page shows its URL. Its `detail` is the `Cause`. */
export const PAGE_CHANGE = "pagechange";

/** A `choice` is a link to other numbers that leaves the reader where they are. */
type Cause = "typing" | "choice" | "link" | "history";

const NOTICEABLE_WAIT = 300;
/** Keys closer together than this make one entry in the history. */
const ONE_EDIT = 1200;

/** The server's answer is the same but for what is hidden, so a new step needs no request. */
function withoutStep(address: string): string {
  const url = withSettings(address); // Those of the experiments do not concern the server.
  url.searchParams.delete("step");
  return url.pathname + url.search;
}

/** Gives `url` the step of the address `at`, which may have changed since the page was written. */
export function atStepOf(at: string, url: URL): URL {
  const step = new URL(at, location.href).searchParams.get("step");
  if (step === null) url.searchParams.delete("step");
  else url.searchParams.set("step", step);
  return url;
}

/** Where `form` leads from the address `at`. */
export function addressOf(form: HTMLFormElement, at: string = location.href): URL {
  const query = new URLSearchParams([...new FormData(form)] as string[][]);
  return atStepOf(at, new URL(`?${query}`, new URL(at, location.href)));
}

/** A page with fixed parts can be asked to leave them out. */
function updateAddress(): URL {
  const url = new URL(location.href);
  if (document.querySelector("[data-fixed]")) url.searchParams.set("update", "1");
  return url;
}

function adopt(page: Document, isTyping: boolean): void {
  const focused = document.activeElement?.id;
  document.title = page.title;
  for (const region of document.querySelectorAll("[data-region]")) {
    const fresh = page.getElementById(region.id);
    if (fresh) morph(region, fresh);
    else region.replaceChildren();
  }
  for (const field of document.querySelectorAll<HTMLInputElement>("[data-live] [name]")) {
    const fresh = page.querySelector<HTMLInputElement>(`[data-live] [name="${field.name}"]`);
    if (!fresh) continue;
    field.ariaInvalid = fresh.ariaInvalid;
    if (fresh.size) field.size = fresh.size;
    if (!isTyping) field.value = fresh.value;
  }
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/** Returns what undoes it. */
export function keepPageLive(): () => void {
  const listening = new AbortController();
  const main = document.querySelector("main")!;
  let shown = withoutStep(location.href);
  let isLoading = false;
  let cause: Cause = "link";
  let lastEdit = -Infinity;

  /** One request at a time, so that quick typing does not queue costly work on the server. */
  async function catchUp(latest: Cause): Promise<void> {
    cause = latest;
    if (isLoading) return;
    isLoading = true;
    // Dimming repaints the whole page, which would itself delay a quick answer.
    const dimming = setTimeout(() => main.ariaBusy = "true", NOTICEABLE_WAIT);
    try {
      for (let wanted; (wanted = withoutStep(location.href)) !== shown;) {
        const response = await fetch(updateAddress());
        const page = new DOMParser().parseFromString(await response.text(), "text/html");
        if (wanted !== withoutStep(location.href)) continue;
        if (!page.querySelector("[data-region]")) return location.reload();
        if (response.redirected) history.replaceState(null, "", response.url);
        adopt(page, cause === "typing");
        shown = withoutStep(location.href);
      }
      dispatchEvent(new CustomEvent(PAGE_CHANGE, { detail: cause }));
    } catch {
      // The browser's own error page says why, and the address keeps what was typed.
      location.reload();
    } finally {
      isLoading = false;
      clearTimeout(dimming);
      main.ariaBusy = null;
    }
  }

  function go(url: URL, why: Cause): Promise<void> {
    const isTyping = why === "typing";
    const isSameEdit = isTyping && performance.now() - lastEdit < ONE_EDIT;
    lastEdit = isTyping ? performance.now() : -Infinity;
    const address = url.href.replaceAll("%2C", ",");
    if (isSameEdit || address === location.href) history.replaceState(null, "", address);
    else history.pushState(null, "", address);
    return catchUp(why);
  }

  const liveForm = ({ target }: Event): HTMLFormElement | null =>
    (target as Element).closest("form[data-live]");
  const options = { signal: listening.signal };
  addEventListener("input", (event) => {
    const form = liveForm(event);
    if (form) go(addressOf(form), "typing");
  }, options);
  addEventListener("submit", (event) => {
    const form = liveForm(event);
    if (!form) return;
    event.preventDefault();
    go(addressOf(form), "typing");
  }, options);
  addEventListener("click", async (event) => {
    const link = (event.target as Element).closest("main a[href]");
    const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    if (!link || !isPlain || link.hasAttribute("download")) return;
    const url = new URL(link.getAttribute("href")!, location.href);
    const isHere = url.origin === location.origin && url.pathname === location.pathname;
    if (!isHere || link.getAttribute("href")!.startsWith("#")) return;
    event.preventDefault();
    if (link.hasAttribute("data-same-step")) await go(atStepOf(location.href, url), "choice");
    else await go(url, "link");
    if (url.searchParams.has("step") || !url.hash) return;
    document.getElementById(url.hash.slice(1))?.scrollIntoView({ block: "nearest" });
  }, options);
  addEventListener("popstate", () => catchUp("history"), options);
  main.toggleAttribute("data-is-live", true);
  return () => listening.abort();
}
