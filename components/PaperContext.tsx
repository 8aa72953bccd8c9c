import { createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Paper } from "../lib/statements/paper.ts";

export const PaperContext = createContext<Paper | undefined>(undefined);

export function usePaper(): Paper {
  const paper = useContext(PaperContext);
  if (!paper) throw new Error("Cannot render a part of a paper: its page lacks `withPaper`.");
  return paper;
}

/** Each page needs this for itself, since Fresh renders it apart from `_app.tsx`. */
export function withPaper<Props extends { state: { paper: Paper } }>(
  Page: (props: Props) => JSX.Element,
): (props: Props) => JSX.Element {
  return (props) => (
    <PaperContext.Provider value={props.state.paper}>
      <Page {...props} />
    </PaperContext.Provider>
  );
}
