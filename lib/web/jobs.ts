import { proofFile } from "./proof_files.ts";
import { classGroupPage, constructPage, lambdaPage, representPage, toolFile } from "./tool_jobs.ts";

/** What routes may `compute`: pure functions whose input and output can be cloned to a worker. */
export const jobs = {
  classGroupPage,
  representPage,
  lambdaPage,
  constructPage,
  toolFile,
  proofFile,
};
