import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { PAGE_CHANGE } from "../lib/browser/live_page.ts";
import { showPosition } from "../lib/browser/stage.ts";
import { allSteps, positionOf, stepLink, type StepPosition } from "../lib/display/step_index.ts";

interface Shown {
  /** The page's query string. */
  search: string;
  /** Steps in a case that the numbers do not take are passed over. */
  isPassedOver: boolean[];
  /** What a screen reader hears of the step on show. */
  spoken?: string;
}

interface Props extends Shown {
  ids: string[];
  /** The panels that a narrow screen keeps behind a button, each with its element's id. */
  panels: [id: string, label: string][];
}

/** Links to the steps around the one on show. LivePage follows them without a request. */
export default function Stepper({ ids, panels, ...initial }: Props): JSX.Element {
  const [{ search, isPassedOver, spoken }, setShown] = useState<Shown>(initial);
  const bar = useRef<HTMLElement>(null);
  const positionAt = (search: string): StepPosition =>
    positionOf(ids, new URLSearchParams(search).get("step"));

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    let shown = positionAt(location.search);
    showPosition(shown, false);
    if (shown.current > 0) reveal(ids[shown.current]);
    addEventListener(PAGE_CHANGE, (event) => {
      const place = positionAt(location.search);
      const isMove = place.current !== shown.current || (event as CustomEvent).detail === "link";
      showPosition(place, isMove);
      setShown(readSteps(place.current));
      if (isMove) document.querySelector<HTMLElement>("#plan:popover-open")?.hidePopover();
      if (isMove && place.current >= 0) reveal(ids[place.current]);
      shown = place;
    }, options);
    addEventListener("keydown", (event) => {
      const way = { ArrowLeft: "previous", ArrowRight: "next" }[event.key];
      if (!way || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      if (usesArrowKeys(event.target as HTMLElement)) return;
      event.preventDefault();
      bar.current!.querySelector<HTMLElement>(`.${way}[href]`)?.click();
    }, options);
    return () => listening.abort();
  }, []);

  const { current, isAll } = positionAt(search);
  const previous = isPassedOver.findLastIndex((isPassed, i) => !isPassed && i < current);
  const next = isPassedOver.findIndex((isPassed, i) => !isPassed && i > current);
  const button = (index: number): JSX.AnchorHTMLAttributes =>
    index >= 0
      ? { href: stepLink(search, ids[index]) }
      : { role: "link", "aria-disabled": true, tabIndex: -1 };
  return (
    <nav class="stepper screen-only" aria-label="Steps" ref={bar} hidden={ids.length < 2}>
      <a class="button previous" title="Left arrow key" {...button(previous)}>
        ←<span class="wide-only">&nbsp;Previous</span>
      </a>
      <a class="button primary next" title="Right arrow key" {...button(next)}>
        {current < 0 ? "Begin" : "Next"} →
      </a>
      <span role="status">
        {current < 0 ? `${isAll ? "All " : ""}${ids.length} steps` : (
          <>
            <span class="wide-only">Step</span> {current + 1} of {ids.length}
          </>
        )}
        {current >= 0 && next < 0 && (
          <>
            <span class="wide-only">{current + 1 < ids.length && ", the last that applies"}</span> ∎
          </>
        )}
        <span class="unseen">{spoken}</span>
      </span>
      {panels.map(([id, label]) => (
        <button key={id} type="button" class={`opens-${id}`} popovertarget={id}>{label}</button>
      ))}
      {!isAll && <a class="all" href={stepLink(search, allSteps(ids)).split("#")[0]}>All steps</a>}
    </nav>
  );
}

function readSteps(current: number): Shown {
  const steps = [...document.querySelectorAll(".step")];
  const texts = [".why", ".status"].map((part) => steps[current]?.querySelector(part)?.textContent);
  return {
    search: location.search,
    isPassedOver: steps.map((step) => step.classList.contains("other-case")),
    spoken: current < 0 ? "" : `. ${texts.join(" ").replace(/\s+/g, " ")}`,
  };
}

/** A step that is not all in view comes to the upper part, with room for the next ones below. */
function reveal(id: string): void {
  const { top, bottom, height } = document.getElementById(`step-${id}`)!.getBoundingClientRect();
  // On a phone the figure may stay open over the lower part.
  const figure = document.querySelector("#figure:popover-open");
  const room = figure?.getBoundingClientRect().top ?? innerHeight - 80;
  if (top >= 0 && bottom <= room) return;
  scrollBy(0, top - Math.max(12, Math.min(room / 4, room - height)));
}

function usesArrowKeys(element: HTMLElement): boolean {
  return element.matches("input, select, textarea") ||
    (element.matches(".scroll, .formula") && element.scrollWidth > element.clientWidth);
}
