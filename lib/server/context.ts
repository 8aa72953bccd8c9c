/** The part of Fresh's route API that our routes use, which the standalone host also provides. */
import type { Paper } from "../statements/paper.ts";
import type { Edition } from "../views/edition.ts";

/** What a request is answered from. It is one version throughout, though a newer one may come. */
export interface State {
  edition: Edition;
  paper: Paper;
  /** `compute` notes here how busy the server was, and the headers follow from it. */
  load: {
    /** The clock cut some work short, so a quieter moment may give a fuller answer. */
    isHurried?: boolean;
    /** The queue was full, and will have moved on within so many seconds. */
    retryAfter?: number;
  };
  /** A handler leaves this for `_app.tsx`. */
  title?: string;
  /** CSS for this page alone. */
  style?: string;
}

export interface Context {
  url: URL;
  params: Record<string, string>;
  state: State;
  /** What was thrown, in `_error.tsx`. */
  error?: unknown;
}

/** A handler's answer when the route's page is to be rendered. */
export interface Page<Data> {
  data: Data;
  status?: number;
}

export interface PageProps<Data> {
  data: Data;
  url: URL;
  state: State;
}
