// deno-lint-ignore-file react-no-danger -- proseHtml escapes all text, and checks every address.
import { createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";
import { proseHtml } from "../lib/views/prose/markdown.ts";
import { usePaper } from "./PaperContext.tsx";

/** The id of the statement whose page this is. */
export const OwnStatement = createContext<string | undefined>(undefined);

/** Paragraphs of the paper's text. */
export function Markdown({ text }: { text?: string }): JSX.Element | null {
  const paper = usePaper(), own = useContext(OwnStatement);
  if (!text) return null;
  const html = proseHtml(paper, text, { own });
  return <div class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}

/** A line of the paper's text, such as a title. Within a link it is `isLinkless`. */
export function Phrase({ text, isLinkless }: { text: string; isLinkless?: boolean }): JSX.Element {
  const options = { isInline: true, isLinkless, own: useContext(OwnStatement) };
  return <span dangerouslySetInnerHTML={{ __html: proseHtml(usePaper(), text, options) }} />;
}

export function Title({ id }: { id: string }): JSX.Element {
  return <Phrase text={usePaper().source(id).title} isLinkless />;
}
