/**
 * The lab's drafts in a browser's storage. A text is stored bare under `qproof-draft-ID`, and all
 * else about it under `qproof-about-ID`. That second record may be missing, as it is for the drafts
 * of earlier releases, or damaged, and the text still opens.
 */

export interface OpenedFile {
  name: string;
  /** As it was opened. The name does not suit a text that has become the other kind. */
  isPaper: boolean;
}

export interface Draft {
  /** Begins with the time at which it was made. */
  id: string;
  text: string;
  /** Of its last edit, in milliseconds, or 0 if that is not known. */
  time: number;
  file?: OpenedFile;
  /** The id of the page that made its last edit. */
  writer?: string;
}

export type TextStorage = Pick<Storage, "length" | "key" | "getItem" | "setItem" | "removeItem">;

const TEXT = "qproof-draft-";
const ABOUT = "qproof-about-";

export function newId(): string {
  return `${Date.now()}-${Math.random().toString(36).slice(2)}`;
}

export class Drafts {
  readonly #storage: () => TextStorage | null;
  /** What the storage refused lasts as long as this page. */
  readonly #refused = new Map<string, Draft>();

  /** A function, since a browser that blocks storage throws when it is asked for it. */
  constructor(storage: () => TextStorage | null) {
    this.#storage = storage;
  }

  /** The newest first. */
  all(): Draft[] {
    const keys =
      this.#attempt((storage) =>
        Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? "")
      ) ?? [];
    const ids = keys.filter((key) => key.startsWith(TEXT)).map((key) => key.slice(TEXT.length));
    return [...new Set([...ids, ...this.#refused.keys()])].flatMap((id) => this.get(id) ?? [])
      .sort((u, v) => v.time - u.time);
  }

  get(id: string): Draft | undefined {
    if (this.#refused.has(id)) return this.#refused.get(id);
    const text = this.#attempt((storage) => storage.getItem(TEXT + id));
    if (typeof text !== "string") return undefined;
    const about = this.#attempt((storage) => JSON.parse(storage.getItem(ABOUT + id) ?? "null"));
    const time = [about?.time, parseInt(id)].find(isTime) ?? 0;
    return { id, text, time, file: fileIn(about), writer: about?.writer };
  }

  get refused(): Draft[] {
    return [...this.#refused.values()];
  }

  isRefused(id: string | undefined): boolean {
    return id !== undefined && this.#refused.has(id);
  }

  /**
   * Gives the draft's id. If the storage refuses to change a text, the old one stays and the new
   * one gets an id that no other tab knows, so it is safe to store whenever there is room.
   */
  put(draft: Draft): string {
    if (this.#store(draft)) return draft.id;
    const id = this.isRefused(draft.id) || !this.get(draft.id) ? draft.id : newId();
    this.#refused.set(id, { ...draft, id });
    return id;
  }

  remove(id: string): void {
    this.#refused.delete(id);
    for (const prefix of [TEXT, ABOUT]) this.#attempt((storage) => storage.removeItem(prefix + id));
    this.storeRefused();
  }

  storeRefused(): void {
    for (const draft of this.refused) this.#store(draft);
  }

  #store({ id, text, ...about }: Draft): boolean {
    if (!this.#attempt((storage) => (storage.setItem(TEXT + id, text), true))) return false;
    this.#attempt((storage) => storage.setItem(ABOUT + id, JSON.stringify(about)));
    this.#refused.delete(id);
    return true;
  }

  /** Browsers throw errors of several kinds for a storage that is full, blocked or corrupt. */
  #attempt<T>(action: (storage: TextStorage) => T): T | undefined {
    try {
      const storage = this.#storage();
      return storage ? action(storage) : undefined;
    } catch {
      return undefined;
    }
  }
}

function isTime(value: unknown): boolean {
  return typeof value === "number" && !Number.isNaN(new Date(value).getTime());
}

function fileIn(about?: { file?: Partial<OpenedFile> }): OpenedFile | undefined {
  const { name, isPaper } = about?.file ?? {};
  return typeof name === "string" ? { name, isPaper: isPaper === true } : undefined;
}
