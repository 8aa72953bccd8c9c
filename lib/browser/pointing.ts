/** Runs in the browser: what answers when a reader points at a letter, a row or a point. */
import { nameClass } from "../syntax/notation/name_class.ts";
import { PAGE_CHANGE } from "./live_page.ts";

const LETTER = '[class*=" v-"], [class^="v-"], [class*=" f-"], :is(.why, .opening) var';
const HOVER_DELAY = 250;
const GAP = 8;

/** A formula, a table's row and a point mark each other. */
export function markPoints(options: AddEventListenerOptions): void {
  const mark = ({ target }: Event): void => {
    const pointed = target instanceof Element ? target : undefined;
    const owner = pointed?.closest<HTMLElement>("[data-point]") ??
      pointed?.closest(".claim, .on-numbers")?.closest<HTMLElement>("[data-gives]");
    const keys = (owner?.dataset.point ?? owner?.dataset.gives ?? "").split(" ");
    for (const part of document.querySelectorAll<HTMLElement>("[data-point], [data-gives]")) {
      const own = (part.dataset.point ?? part.dataset.gives!).split(" ");
      part.classList.toggle("is-pointed", own.some((key) => keys.includes(key)));
    }
    for (const line of document.querySelectorAll(".point-reading")) {
      const points = line.closest("figure")!.querySelectorAll(".is-pointed:not(.is-later) title");
      line.textContent = points.length === 1 ? points[0].textContent : "";
    }
  };
  addEventListener("pointerover", mark, options);
  addEventListener("focusin", mark, options);
}

/** `tip` tells what a letter or a symbol means, from the page's own lists, and its value here. */
export function explainLetters(tip: HTMLElement, options: AddEventListenerOptions): void {
  let waiting: ReturnType<typeof setTimeout> | undefined;
  const hide = (): void => {
    clearTimeout(waiting);
    tip.hidePopover();
  };
  const explain = ({ target }: Event, delay: number): void => {
    if (!(target instanceof Element)) return;
    clearTimeout(waiting);
    if (tip.contains(target)) return;
    const letter = target.closest(LETTER);
    waiting = setTimeout(() => letter && fill(tip, letter) ? place(tip, letter) : hide(), delay);
  };
  addEventListener("pointerover", (event) => explain(event, HOVER_DELAY), options);
  addEventListener("focusin", (event) => explain(event, 0), options);
  addEventListener("click", (event) => {
    // Without a script, this link leads to the list of letters.
    if ((event.target as Element).closest("a.value")) event.preventDefault();
    explain(event, 0);
  }, options);
  addEventListener("keydown", ({ key }) => key === "Escape" && hide(), options);
  addEventListener("scroll", () => tip.hidePopover(), options);
  addEventListener(PAGE_CHANGE, hide, options);
}

function fill(tip: HTMLElement, letter: Element): boolean {
  const name = [...letter.classList].find((name) => /^[vf]-/.test(name)) ?? classInProse(letter);
  // The letters of an applied statement are its own.
  const applied = name.startsWith("v-") ? letter.closest(".applied-statement") : null;
  const meaning = (applied ?? document).querySelector(
    `[data-explains~="${name}"]${applied ? "" : ":not(.applied-statement *)"}`,
  );
  if (!meaning || meaning.contains(letter)) return false;
  const step = applied ? null : letter.closest<HTMLElement>("[data-calls]");
  const calls: [string, string][] = JSON.parse(step?.dataset.calls ?? "[]");
  const values = new Set(calls.filter(([symbol]) => symbol === name).map(([, text]) => text));
  tip.replaceChildren(
    ...meaning.cloneNode(true).childNodes,
    ...[...values].map((text) =>
      Object.assign(document.createElement("p"), { className: "here", textContent: `Here ${text}` })
    ),
  );
  return true;
}

function classInProse({ textContent, nextSibling }: Element): string {
  return nameClass(textContent + (nextSibling?.nodeName === "SUB" ? nextSibling.textContent! : ""));
}

function place(tip: HTMLElement, letter: Element): void {
  // Shown anew, it lies above a panel that has opened since.
  tip.hidePopover();
  tip.style.left = "0";
  tip.showPopover();
  const { left, top, bottom } = letter.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = tip;
  const room = document.documentElement.clientWidth - width - GAP;
  tip.style.left = `${Math.max(GAP, Math.min(left - 2 * GAP, room))}px`;
  tip.style.top = `${top > height + 2 * GAP ? top - height - GAP : bottom + GAP}px`;
}
