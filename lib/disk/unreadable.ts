import { InputError, Refusal } from "../base/errors.ts";

/** The refusal of a file that could not be read, with the cause in words. */
export function unreadable(path: string, error: unknown, sought = "file"): Refusal {
  if (error instanceof Refusal) return error;
  return new InputError(`Cannot read ${path}: ${causeOf(error as Error, path, sought)}.`);
}

function causeOf(error: Error, path: string, sought: string): string {
  if (error instanceof Deno.errors.IsADirectory) return "it is a folder";
  if (error instanceof Deno.errors.PermissionDenied) return "permission is denied";
  if (!(error instanceof Deno.errors.NotFound)) return error.message;
  return `there is no such ${sought}${path.startsWith("/") ? "" : ` in ${Deno.cwd()}`}`;
}
