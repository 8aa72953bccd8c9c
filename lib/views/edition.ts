/** The paper that a request is answered from. A host's entry point chooses it. */
import type { PaperData } from "../statements/paper.ts";

/** One version of a paper. It holds no instance of our classes, of which a bundle has its own. */
export interface Edition {
  data: PaperData;
  /** An image in the paper's folder, by its path there. */
  readImage?(file: string): Uint8Array<ArrayBuffer> | undefined;
  /** Only while its author's saves are followed. */
  draft?: SaveReport;
}

export interface SaveReport {
  /** Changes with every save. */
  version: string;
  /** Why the newest save cannot be read. The edition's data is then that of the last good one. */
  errors: string[];
  warnings: string[];
}
