import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import {
  addressIn,
  formAddress,
  inLab,
  linkedAddress,
  showPage,
} from "../../lib/browser/lab/page.ts";
import type { PaperPage } from "../../lib/browser/lab/reading.ts";
import type { LabSession } from "../../lib/browser/lab/session.ts";
import { statementLink } from "../../lib/display/links.ts";
import { PAGE_CHANGE } from "../../lib/browser/live_page.ts";
import { explainLetters, markPoints } from "../../lib/browser/pointing.ts";
import { showPosition } from "../../lib/browser/stage.ts";
import { unfoldGrounds } from "../../lib/browser/unfolding.ts";
import type { PaperData } from "../../lib/statements/paper.ts";
import { LabVerify } from "./LabVerify.tsx";

interface Props {
  session: LabSession;
  paper: PaperData;
  at: string;
  /** The text has errors now, and `paper` is how it was last read. */
  isStale: boolean;
  /** `paper` is the text as it stands, and no edit is still being read. */
  isCurrent: boolean;
  onGo(at: string): void;
  onTrouble(error: Error): void;
}

/** A paper's statements, one at a time. Each link and form asks the worker for another page. */
export function LabPaper(
  { session, paper, at, isStale, isCurrent, onGo, onTrouble }: Props,
): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  /** Where to scroll once the page that a link asked for has come. */
  const wanted = useRef<string>();
  const [page, setPage] = useState<PaperPage>();

  const tip = useRef<HTMLDivElement>(null);
  const shown = useRef<{ paper: PaperData; page: PaperPage }>();

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    explainLetters(tip.current!, options);
    markPoints(options);
    unfoldGrounds(options, async (href) => {
      const { html, at } = (await session.applied(shown.current!.paper, addressIn(href)!))!;
      return inLab(html, at).innerHTML;
    });
    return () => listening.abort();
  }, []);

  useEffect(() => {
    session.page(paper, at).then((page) => {
      if (!page || !box.current) return;
      const before = shown.current?.page;
      shown.current = { paper, page };
      // What the reader has unfolded belongs to one statement.
      if (page.id !== before?.id) box.current.replaceChildren();
      showPage(box.current, page.html, page.at);
      const isMove = wanted.current !== undefined;
      showPosition(page.place, isMove || page.place.current !== before?.place.current);
      dispatchEvent(new CustomEvent(PAGE_CHANGE));
      setPage(page);
      if (isMove) reveal(box.current, wanted.current!);
      wanted.current = undefined;
    }, onTrouble);
  }, [paper, at]);

  function follow(event: MouseEvent): void {
    const link = (event.target as Element).closest("a[href]:not(.value)");
    const address = link && linkedAddress(link, shown.current!.page.at);
    if (!address) return;
    event.preventDefault();
    const [next, anchor] = address.split("#");
    if (next === at || next === page!.at) return reveal(box.current!, anchor ?? "");
    const isChoice = link.hasAttribute("data-same-step");
    wanted.current = anchor ?? (isChoice ? undefined : "");
    onGo(next);
  }

  function send(event: Event): void {
    const form = (event.target as Element).closest("form");
    if (!form) return;
    event.preventDefault();
    onGo(formAddress(form, page!.at));
  }

  function step(event: KeyboardEvent): void {
    const way = { ArrowLeft: "previous", ArrowRight: "next" }[event.key];
    const isPlain = !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey);
    if (!way || !isPlain || !(event.target as Element).matches("a, button, summary")) return;
    box.current!.querySelector<HTMLElement>(`.${way}[href]`)?.click();
  }

  return (
    <section class="lab-paper" aria-label="The paper" onClick={follow}>
      {!page && <p class="aside">Setting the paper…</p>}
      <div hidden={!page}>
        <LabVerify
          session={session}
          paper={isCurrent && shown.current?.paper === paper ? paper : undefined}
          id={page?.id}
          isStale={isStale}
          onTrouble={onTrouble}
        >
          <label>
            Statement{" "}
            <select
              value={page?.id}
              onChange={(event) => onGo(statementLink(event.currentTarget.value))}
            >
              {page?.statements.map(({ id, title }) => <option key={id} value={id}>{title}
              </option>)}
            </select>
          </label>
        </LabVerify>
      </div>
      {isStale && <p class="aside">The text has errors. This is how it was last read.</p>}
      <div class="lab-page" onInput={send} onSubmit={send} onKeyDown={step}>
        <div ref={box} />
      </div>
      <style>{page?.style}</style>
      <div class="tip" role="status" popover="manual" ref={tip} />
    </section>
  );
}

function reveal(box: HTMLElement, anchor: string): void {
  const target = anchor && document.getElementById(decodeURIComponent(anchor)) ||
    box.querySelector<HTMLElement>("[aria-current=step]") || box;
  box.querySelector<HTMLElement>("#plan:popover-open")?.hidePopover();
  target.scrollIntoView({ block: target.offsetHeight > 0.75 * innerHeight ? "start" : "nearest" });
}
