import { InputError } from "../base/errors.ts";

/** The refusal of a file that could not be read, with the cause in words. */
export function unreadable(path: string, error: unknown): InputError {
  return new InputError(`Cannot read ${path}: ${causeOf(error as Error, path)}.`);
}

function causeOf(error: Error, path: string): string {
  if (error instanceof Deno.errors.IsADirectory) return "it is a folder";
  if (error instanceof Deno.errors.PermissionDenied) return "permission is denied";
  if (!(error instanceof Deno.errors.NotFound)) return error.message;
  return `there is no such file${path.startsWith("/") ? "" : ` in ${Deno.cwd()}`}`;
}
