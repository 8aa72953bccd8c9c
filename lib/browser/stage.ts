/** Runs in the browser: shows a proof as the server would at another step. */
import { type Fold, isAhead, isOpen, isReached, type StepPosition } from "../display/step_index.ts";

const all = <E extends HTMLElement>(selector: string): E[] => [
  ...document.querySelectorAll<E>(selector),
];

/** What each fold was last set to. One that the reader has turned stays so until that changes. */
const lastSet = new WeakMap<Element, boolean>();

export function showPosition(place: StepPosition, isMove: boolean): void {
  const { current } = place;
  const isAt = ({ first, last }: Pick<Fold, "first" | "last">): boolean =>
    first <= current && current <= last;
  all(".step").forEach((step, i) => {
    step.hidden = isAhead(i, Number(step.dataset.around), current);
    const premises = step.querySelector<HTMLDetailsElement>(".premises");
    if (premises && isMove && (i === current || step.ariaCurrent)) premises.open = i === current;
    if (premises?.open) quoteClaims(premises);
    step.ariaCurrent = i === current ? "step" : null;
  });
  for (const details of all<HTMLDetailsElement>("[data-fold]")) {
    const fold: Fold = JSON.parse(details.dataset.fold!);
    const wanted = isOpen(fold, place);
    const isNews = (lastSet.get(details) ?? wanted) !== wanted;
    if (isNews || (isMove && (place.isAll || isAt(fold)))) details.open = wanted;
    lastSet.set(details, wanted);
    quoteClaims(details.nextElementSibling!);
    details.classList.toggle("is-under-way", isAt(fold) && current < fold.last);
  }
  for (const link of all("[data-steps]")) {
    const [first, last] = link.dataset.steps!.split(" ").map(Number);
    link.ariaCurrent = isAt({ first, last }) ? "location" : null;
  }
  for (const part of all("[data-from]")) {
    const from = Number(part.dataset.from);
    part.classList.toggle("is-later", !isReached(from, current));
    part.classList.toggle("is-new", from === current && current >= 0);
  }
  showFigure(current);
}

function showFigure(current: number): void {
  const figures = all("[data-turns]");
  for (const figure of figures) {
    figure.hidden = !figure.dataset.turns!.split(" ").includes(String(current));
  }
  const key = figures.find(({ hidden }) => !hidden)?.dataset.equation;
  for (const exhibit of all(".exhibit[data-equation]")) {
    exhibit.classList.toggle("is-beside", exhibit.dataset.equation === key);
  }
}

/** To keep a page light, a premise or a result is copied from its step. */
export function quoteClaims(within: Element): void {
  for (const quote of within.querySelectorAll<HTMLElement>("[data-quotes]:empty")) {
    const claim = document.getElementById(`step-${quote.dataset.quotes}`)!.querySelector(".claim")!;
    quote.append(...claim.cloneNode(true).childNodes);
  }
}
