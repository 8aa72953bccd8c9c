/** A spelling is offered only after the text has been read again with it. */
import { Refusal } from "../../base/errors.ts";
import type { Expr } from "../tree.ts";
import { toText } from "../write/text.ts";
import { glyphsOf } from "./characters.ts";
import { expanded } from "./macros.ts";
import { type Context, type Fork, type Listener, UNHEARD } from "./reading.ts";
import { replaced, type Replacement, replacementsFor } from "./spellings.ts";

/** Of the warnings in one formula. Each costs a reading for each spelling. */
const MAX_FIXED = 6;

type Doubt = Omit<Fork, "kind"> & Partial<Fork>;

/** The tree that `read` gives. Its warnings and its choices go to `context`, with their fixes. */
export function withFixes(
  text: string,
  { warn, takesOther, macros = new Map() }: Context,
  read: (text: string, listener: Listener) => Expr,
): Expr {
  const warnings: Doubt[] = [];
  const tree = read(text, {
    warn: (message, at, spellings) => void warnings.push({ message, at, spellings }),
    takesOther(fork): boolean {
      const { kind, at, message, isFarFetched = false } = fork;
      return takesOther?.({ kind, at, message, isFarFetched, fixes: () => fixesOf(fork) }) ?? false;
    },
  });
  warnings.forEach((doubt, i) =>
    warn?.(doubt.message, doubt.at, i < MAX_FIXED ? fixesOf(doubt) : [])
  );
  return tree;

  function fixesOf({ kind, at, message, isFarFetched, spellings }: Doubt): Replacement[] {
    const typed = glyphsOf(text);
    // What a macro puts in has no place of its own to be cut at.
    const isInMacro = typed.some(({ text, at }) =>
      macros.has(text) && spellings?.cuts.includes(at)
    );
    if (!spellings || isInMacro) return [];
    /** How a text is read, and how often it raises this doubt. */
    const reread = (text: string): { as?: string; count: number } => {
      let count = 0;
      const as = textOf(text, {
        warn: (said) => void (count += Number(said === message)),
        takesOther(fork): boolean {
          count += Number(fork.message === message && (isFarFetched || !fork.isFarFetched));
          return false;
        },
      });
      return { as, count };
    };
    const before = reread(text);
    const [asRead, ...others] = replacementsFor(text, expanded(typed, macros), spellings)
      .map((fix) => ({ fix, ...reread(replaced(text, fix)) }))
      .map((after) => after.as !== undefined && after.count < before.count ? after : undefined);
    const isSpelled = asRead && (asRead.as === before.as || spellings.isRephrased);
    const otherwise = textOf(text, {
      ...UNHEARD,
      takesOther: (fork) => fork.kind === kind && fork.at === at,
    });
    // If neither meaning is met exactly, the cuts are wrong.
    const fitting = others.filter((other) =>
      other && other.as !== before.as && (isSpelled || other.as === otherwise)
    );
    return [...isSpelled ? [asRead] : [], ...fitting].map((one) => one!.fix);
  }

  function textOf(text: string, listener: Listener): string | undefined {
    try {
      return toText(read(text, listener));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
}
