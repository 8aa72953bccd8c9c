import { movedQuery, runView } from "../views/proof_page/run_view.ts";
import { witnessViews } from "../views/proof_page/witness.ts";
import { statementJson } from "../views/statement_query.ts";
import { proofFile } from "./proof_download.ts";
import { classGroupPage, constructPage, lambdaPage, representPage, toolFile } from "./tools.ts";

/**
 * What routes may `compute`: pure functions of an input and the paper. Their input and output can be
 * cloned to a worker. The hosts' tests put a table of their own in place of this file.
 */
export const jobs = {
  runView,
  movedQuery,
  statementJson,
  "class-group": classGroupPage,
  represent: representPage,
  lambda: lambdaPage,
  construct: constructPage,
  toolFile,
  proofFile,
  witnessViews,
};
