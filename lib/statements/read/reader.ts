/** Reads the texts of one statement, and keeps every problem with its place. */
import { Refusal } from "../../base/errors.ts";
import type { Choice } from "../../syntax/read/choices.ts";
import type { Macros } from "../../syntax/read/macros.ts";
import type { Context, Known } from "../../syntax/read/reading.ts";
import type { Replacement } from "../../syntax/read/spellings.ts";
import { TextError } from "../../syntax/read/text_error.ts";
import type { Scope } from "../../syntax/tree.ts";
import type { Fix, Place, Problem } from "../statement.ts";
import { inOrder, placeIn, withoutStop } from "./places.ts";
import { SizeCheck } from "./size_check.ts";

/** What the lines so far have said. */
export interface Situation {
  scope: Scope;
  known: Known;
  macros: Macros;
}

/** A text, and where it stands. One that a program wrote has only a name, such as "step a". */
export interface Passage {
  text: string;
  place?: Place;
  name: string;
}

/** A choice between two readings, at its place in the file. */
export interface PlacedChoice extends Place, Omit<Choice, "at" | "fixes"> {
  /** The same whenever the statement is read. */
  id: string;
  fixes(): Fix[];
}

export class Reader {
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];
  readonly sizes = new SizeCheck();
  /** Names whose own lines could not be read. What goes wrong with them later is no news. */
  readonly broken = new Set<string>();
  readonly #choices = new Map<string, PlacedChoice>();

  /** At the choices with the ids `otherwise`, it takes the other reading. */
  constructor(private readonly otherwise: ReadonlySet<string> = new Set()) {}

  get choices(): PlacedChoice[] {
    return inOrder([...this.#choices.values()]);
  }

  /** What `read` gives for the passage without its final stop, or undefined if it is refused. */
  attempt<T>(
    { text, place, name }: Passage,
    { known, macros }: Situation,
    read: (text: string, context: Context) => T,
  ): T | undefined {
    const problem = (message: string, offset: number): Problem =>
      place
        ? { ...placeIn(text, place, offset), message }
        : { line: 0, column: 0, message: `${name}: ${message}` };
    const placed = (replacements: readonly Replacement[]): Fix[] =>
      replacements.flatMap(({ from, to, ...fix }) =>
        place ? { ...placeIn(text, place, from), old: text.slice(from, to), ...fix } : []
      );
    const takesOther = ({ at, fixes, ...choice }: Choice): boolean => {
      const id = `${place ? `${place.line}:${place.column}` : name}+${at} ${choice.kind}`;
      const where = problem(choice.message, at);
      this.#choices.set(id, { ...choice, ...where, id, fixes: () => placed(fixes()) });
      return this.otherwise.has(id);
    };
    const warn: Context["warn"] = (message, offset, replacements = []) => {
      const fixes = placed(replacements);
      this.warnings.push({ ...problem(message, offset), ...fixes.length > 0 && { fixes } });
      const kind = "uncomputable";
      takesOther({ kind, at: offset, message, isFarFetched: false, fixes: () => [] });
    };
    try {
      const context = { known, macros, warn, takesOther };
      return read(withoutStop(text), context);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { message, code } = error;
      const offset = error instanceof TextError ? error.offset : 0;
      const isEcho = [...this.broken].some((broken) =>
        /^Unknown/.test(message)
          ? text.startsWith(broken, offset)
          : /^Expected/.test(message) && text.includes(broken)
      );
      if (isEcho) return undefined;
      this.problems.push({ ...problem(message, offset), ...code === "limit" && { isLimit: true } });
    }
  }
}
