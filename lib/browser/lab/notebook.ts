/** Decides which draft an edit goes to, so that no text is lost by writing or opening another. */
import { isPaperText } from "../../lab/link.ts";
import { type Draft, type Drafts, newId, type OpenedFile } from "./drafts.ts";

/** A text in the editor. One from a link or a file has no draft, and no `id`, until it is edited. */
export interface Sheet {
  text: string;
  id?: string;
  file?: OpenedFile;
}

/** What an entry of the browser's history holds, for a reload and for Back and Forward. */
export interface Bookmark extends Sheet {
  writer: string;
  /** The storage had refused the text, so this may be its only copy. */
  isRefused: boolean;
}

/** What the editor knows of an edit, and the texts before and after it do not tell. */
export interface Edit {
  /** How many characters it took out or wrote over. */
  removed?: number;
  /** It is the editor's undo or redo. */
  isUndo?: boolean;
}

/** Edits in a row that only remove. */
interface Erasure {
  /** The text before the first of them. */
  text: string;
  isKept: boolean;
}

/** To erase fewer characters than this is a correction, however short the text. */
const LEAST_ERASED = 10;

function isMostOf(text: string, removed: number): boolean {
  return removed >= LEAST_ERASED && 2 * removed > text.length;
}

export class Notebook {
  readonly drafts: Drafts;
  readonly #writer = newId();
  readonly #deleted = new Map<string, Draft>();
  #sheet: Sheet;
  #replaced?: Sheet;
  #erasure?: Erasure;
  /** The texts that edits have set aside, and that the editor's undo can bring back. */
  #setAside: Sheet[] = [];

  constructor(drafts: Drafts, text: string) {
    this.drafts = drafts;
    this.#sheet = { text };
  }

  get sheet(): Sheet {
    return this.#sheet;
  }

  /** The text whose place this one took. */
  get replaced(): Sheet | undefined {
    return this.#replaced;
  }

  get bookmark(): Bookmark {
    const { text, id, file } = this.#sheet;
    return { text, id, file, writer: this.#writer, isRefused: this.drafts.isRefused(id) };
  }

  get fileName(): string {
    const { text, file } = this.#sheet;
    const isPaper = isPaperText(text);
    if (file?.isPaper === isPaper) return file.name;
    return isPaper ? "paper.md" : "conjecture.txt";
  }

  /** The drafts that are not on show. A deleted one keeps its place, so that it can be restored. */
  others(): (Draft & { isDeleted?: boolean })[] {
    const deleted = [...this.#deleted.values()].map((draft) => ({ ...draft, isDeleted: true }));
    const { id, text } = this.#sheet;
    const kept = this.drafts.all().filter((draft) => draft.id !== id || draft.text !== text);
    return [...kept, ...deleted].sort((u, v) => v.time - u.time || u.id.localeCompare(v.id));
  }

  /** Shows another text: a draft, a link's, a file's or a blank one. */
  open(sheet: Sheet): void {
    this.#turnTo(sheet);
    this.#erasure = undefined;
    this.#setAside = [];
  }

  /** Opens what was on show at a reload, or at the entry that Back or Forward has reached. */
  resume(bookmark: Bookmark): void {
    const { text, id, file, writer, isRefused } = bookmark;
    const draft = id === undefined ? undefined : this.drafts.get(id);
    // The bookmark may lag behind its own page's edits. Those of another page are another text.
    const isSame = draft && (draft.writer === writer || draft.text === text);
    this.open(isSame ? draft : { text, file });
    if (!draft && isRefused && !this.#deleted.has(id!)) this.#write(text, id);
    this.#replaced = undefined;
  }

  /** True if the text before was set aside: all of it was replaced, or more than half erased. */
  edit(text: string, { removed = 0, isUndo }: Edit = {}): boolean {
    const { text: before, file } = this.#sheet;
    if (text === before) return false;
    const shrinkage = before.length - text.length;
    removed = Math.max(removed, shrinkage);
    const isErasing = removed === shrinkage;
    const erasure = isErasing && this.#erasure || { text: before, isKept: false };
    const length = before.trim().length;
    const isWhole = length > 0 && removed >= length && (removed > 1 || !isErasing);
    const isAtOnce = isWhole || isMostOf(before, removed);
    const isBitByBit = isErasing && isMostOf(erasure.text, erasure.text.length - text.length);
    const isSetAside = !erasure.isKept && (isAtOnce || isBitByBit);
    if (isSetAside) {
      if (!isAtOnce) this.#write(erasure.text);
      this.#setAside.push(this.#turnTo({ text: "", file: isWhole ? undefined : file }));
      erasure.isKept = true;
    }
    this.#erasure = isErasing ? erasure : undefined;

    const earlier = isUndo ? this.#setAside.findLast((sheet) => sheet.text === text) : undefined;
    if (earlier) {
      this.#write("");
      this.#turnTo(earlier);
    }
    this.#write(text);
    return isSetAside;
  }

  delete(id: string): void {
    const draft = this.drafts.get(id);
    if (!draft) return;
    this.#deleted.set(id, draft);
    this.drafts.remove(id);
    if (this.#replaced?.id === id) this.#replaced = undefined;
  }

  restore(id: string): void {
    const draft = this.#deleted.get(id);
    if (!draft) return;
    this.#deleted.delete(id);
    this.drafts.put(this.drafts.get(id) ? { ...draft, id: newId() } : draft);
  }

  /** Gives the sheet that is left. */
  #turnTo({ text, id, file }: Sheet): Sheet {
    // Another tab may have changed or deleted its draft.
    if (this.#sheet.id && !this.#isIntact(this.#sheet)) this.#write(this.#sheet.text);
    const left = this.#sheet;
    if (left.text.trim()) this.#replaced = left;
    if (this.#replaced?.text === text) this.#replaced = undefined;
    this.#sheet = { text, id, file };
    return left;
  }

  /** Its draft still says what it does, so to write there destroys nothing of another tab's. */
  #isIntact({ id, text }: Sheet): boolean {
    return id !== undefined && this.drafts.get(id)?.text === text;
  }

  #write(text: string, freshId = newId()): void {
    const { file } = this.#sheet;
    const own = this.#isIntact(this.#sheet) ? this.#sheet.id : undefined;
    if (text.trim()) {
      const draft = { id: own ?? freshId, text, file, time: Date.now(), writer: this.#writer };
      this.#sheet = { text, file, id: this.drafts.put(draft) };
    } else {
      if (own) this.drafts.remove(own);
      this.#sheet = { text };
    }
  }
}
