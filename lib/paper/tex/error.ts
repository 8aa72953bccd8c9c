import { InputError } from "../../base/errors.ts";

/** Why some files cannot be read as a manuscript at all, in words for the user. */
export class ManuscriptError extends InputError {}
