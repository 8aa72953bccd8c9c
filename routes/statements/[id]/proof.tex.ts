import { proofDownload } from "../../../lib/web/proof_download.ts";

export const handler = proofDownload("tex");
