import { deepStrictEqual, equal, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { Drafts } from "../../../lib/browser/lab/drafts.ts";
import { Notebook } from "../../../lib/browser/lab/notebook.ts";
// All of Chromium's localStorage, after four texts were written in the lab of that release.
import RELEASED from "./drafts_of_1538aea.json" with { type: "json" };

const [A, B, C] = [1, 2, 3].map((k) => `for n in 1:20\nclaim n > ${k}`);
const FILE = { name: "mine.txt", isPaper: false };

/** `room` is in characters of keys and values. */
function storageOf(start: Record<string, string> = {}, room = Infinity) {
  const items = new Map(Object.entries(start));
  return {
    items,
    get length() {
      return items.size;
    },
    key: (i: number) => [...items.keys()][i] ?? null,
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => void items.delete(key),
    setItem(key: string, value: string) {
      const size = [...new Map(items).set(key, value)].flat().join("").length;
      if (size > room) throw new DOMException("Full", "QuotaExceededError");
      items.set(key, value);
    },
  };
}

const tabOn = (storage = storageOf()) => new Notebook(new Drafts(() => storage), "");
const textsOf = (tab: Notebook) => tab.drafts.all().map(({ text }) => text).sort();
const paste = (tab: Notebook, text: string) => tab.edit(text, { removed: tab.sheet.text.length });

function type(tab: Notebook, keys: string) {
  for (const key of keys) tab.edit(tab.sheet.text + key);
}

function typeOver(tab: Notebook, text: string) {
  paste(tab, text[0]);
  type(tab, text.slice(1));
}

function backspace(tab: Notebook, count: number) {
  for (let i = 0; i < count; i++) tab.edit(tab.sheet.text.slice(0, -1));
}

function reloaded(storage: ReturnType<typeof storageOf>, bookmark: Notebook["bookmark"]) {
  const tab = tabOn(storage);
  tab.resume(structuredClone(bookmark));
  return tab;
}

const REPLACEMENTS: Record<string, (tab: Notebook, text: string) => unknown> = {
  "pasting": paste,
  "typing": typeOver,
  "cutting": (tab, text) => (tab.edit(""), type(tab, text)),
  "holding Backspace": (tab, text) => (backspace(tab, tab.sheet.text.length), type(tab, text)),
  "New": (tab, text) => (tab.open({ text: "" }), type(tab, text)),
  "editing a link": (tab, text) => (tab.open({ text: text + "0" }), backspace(tab, 1)),
};

for (const [way, replace] of Object.entries(REPLACEMENTS)) {
  Deno.test(`three texts, one over the other by ${way}, are three drafts`, () => {
    const storage = storageOf();
    const tab = tabOn(storage);
    for (const text of [A, B, C]) replace(tab, text);
    deepStrictEqual(textsOf(tabOn(storage)), [A, B, C]);
    equal(tab.replaced?.text, B);
  });
}

Deno.test("corrections stay in one draft, and are kept when it is replaced", () => {
  const tab = tabOn();
  type(tab, "cl");
  backspace(tab, 2);
  type(tab, A + "00");
  const { id } = tab.sheet;
  backspace(tab, 2);
  deepStrictEqual([textsOf(tab), tab.sheet.id], [[A], id]);
  tab.edit("");
  deepStrictEqual(textsOf(tab), [A]);
});

Deno.test("a text that for a moment says what a draft says does not take its place", () => {
  const tab = tabOn();
  type(tab, A);
  typeOver(tab, A + "0");
  tab.open({ text: A, file: FILE });
  type(tab, "1");
  deepStrictEqual(textsOf(tab), [A, A + "0", A + "1"]);
});

Deno.test("the editor's undo and redo lead back to the drafts, and copy none", () => {
  const tab = tabOn();
  tab.open({ text: A.slice(0, -1), file: FILE });
  type(tab, "1");
  const first = tab.sheet;
  paste(tab, B);
  const second = tab.sheet;
  for (const sheet of [first, second, first]) {
    tab.edit(sheet.text, { removed: A.length, isUndo: true });
    deepStrictEqual([tab.sheet, textsOf(tab)], [sheet, [A, B]]);
  }
});

Deno.test("a file's name stays with its own text", () => {
  const storage = storageOf();
  const tab = tabOn(storage);
  tab.open({ text: A, file: FILE });
  equal(reloaded(storage, tab.bookmark).fileName, "mine.txt");
  for (const [way, replace] of Object.entries(REPLACEMENTS)) {
    tab.open({ text: A, file: FILE });
    type(tab, "0");
    equal(tab.fileName, "mine.txt");
    const { id } = tab.sheet;
    replace(tab, B);
    equal(tab.fileName, "conjecture.txt", way);
    tab.open(tabOn(storage).drafts.get(id!)!);
    equal(tab.fileName, "mine.txt", way);
  }
  type(tab, "\n```");
  equal(tab.fileName, "paper.md");
});

Deno.test("deleted drafts keep their rows, and come back as they were", () => {
  const tab = tabOn();
  for (const text of [A, B, C, ""]) paste(tab, text);
  const rows = tab.others();
  for (const { id } of [rows[0], rows[0], rows[1]]) tab.delete(id);
  deepStrictEqual(textsOf(tab), [rows[2].text]);
  deepStrictEqual(tab.others().map(({ id }) => id), rows.map(({ id }) => id));
  for (const { id } of [rows[0], rows[0], rows[1]]) tab.restore(id);
  deepStrictEqual(tab.others(), rows);
});

Deno.test("two tabs that edit one draft each keep their text, also through a reload", () => {
  const storage = storageOf();
  const [one, two] = [tabOn(storage), tabOn(storage)];
  type(one, A);
  two.open(two.drafts.all()[0]);
  type(two, "22");
  equal(reloaded(storage, one.bookmark).sheet.text, A);
  type(one, "11");
  deepStrictEqual(textsOf(one), [A + "11", A + "22"]);
  one.delete(two.sheet.id!);
  two.open({ text: "" });
  deepStrictEqual(textsOf(one), [A + "11", A + "22"]);
});

Deno.test("a reload finds the keys that the history had no time for", () => {
  const storage = storageOf();
  const tab = tabOn(storage);
  type(tab, A);
  const { bookmark } = tab;
  type(tab, "00");
  const next = reloaded(storage, bookmark);
  type(next, "7");
  deepStrictEqual(textsOf(next), [A + "007"]);
});

Deno.test("a full storage drops nothing, and takes the text once there is room", () => {
  const old = "#".repeat(700);
  const storage = storageOf({ "qproof-draft-1-a": old }, 1000);
  const tab = tabOn(storage);
  const long = A + "0".repeat(400);
  type(tab, A);
  tab.edit(long);
  deepStrictEqual(textsOf(tabOn(storage)), [old, A]);
  const next = reloaded(storage, tab.bookmark);
  deepStrictEqual(next.drafts.refused.map(({ text }) => text), [long]);
  next.delete("1-a");
  deepStrictEqual([next.drafts.refused, textsOf(tabOn(storage))], [[], [A, long]]);
  next.restore("1-a");
  deepStrictEqual(next.drafts.refused.map(({ text }) => text), [old]);
});

Deno.test("without a storage, drafts last as long as the page", () => {
  const blocked = () => {
    throw new DOMException("Blocked", "SecurityError");
  };
  for (const storage of [blocked, () => null]) {
    const tab = new Notebook(new Drafts(storage), "");
    for (const text of [A, B, C]) typeOver(tab, text);
    deepStrictEqual([textsOf(tab), tab.drafts.refused.length], [[A, B, C], 3]);
  }
});

Deno.test("a damaged record hides no text", () => {
  for (const about of ["", "{", "null", "7", '{"time":1e99,"file":{"name":3}}', '{"file":null}']) {
    const tab = tabOn(storageOf({ "qproof-draft-?": A, "qproof-about-?": about, other: B }));
    const drafts = tab.drafts.all().map(({ text, time, file }) => [text, time, file]);
    deepStrictEqual(drafts, [[A, 0, undefined]], about);
  }
});

Deno.test("the drafts of 1538aea open whole and in order, also in a storage that is full", () => {
  const stored = Object.entries(RELEASED).reverse();
  const drafts = tabOn(storageOf(RELEASED, 0)).drafts.all();
  equal(drafts.length, 4);
  deepStrictEqual(
    drafts.map(({ text, time }) => [text, time]),
    stored.map(([key, text]) => [text, Number(key.split("-")[2])]),
  );
  const storage = storageOf(RELEASED);
  const tab = tabOn(storage);
  tab.open(drafts[1]);
  type(tab, "!");
  deepStrictEqual(stored.map(([key]) => storage.getItem(key)), [
    stored[0][1],
    stored[1][1] + "!",
    stored[2][1],
    stored[3][1],
  ]);
  equal(textsOf(tab).length, 4);
});

Deno.test("whatever two tabs do, each text that was typed is the start of some draft", () => {
  const moves = fc.array(fc.tuple(fc.nat(1), fc.nat(9), fc.nat(99)), {
    maxLength: 30,
    size: "max",
  });
  const ways = Object.values(REPLACEMENTS);
  fc.assert(
    fc.property(moves, (moves) => {
      const storage = storageOf();
      const tabs = [tabOn(storage), tabOn(storage)];
      const bookmarks = [tabs[0].bookmark];
      const typed: string[] = [];
      for (const [which, move, n] of moves) {
        const tab = tabs[which];
        const drafts = tab.drafts.all();
        if (move < 6) ways[move](tab, `claim ${n} > 0 # of mine`);
        else if (move === 6) tab.sheet.text && type(tab, `${n}`);
        else if (move === 7) tab.open(drafts[n % drafts.length] ?? { text: "" });
        else if (move === 8) tab.resume(bookmarks[n % bookmarks.length]);
        else tabs[which] = reloaded(storage, tab.bookmark);
        if (move <= 6 && tab.sheet.text) typed.push(tab.sheet.text);
        bookmarks.push(tab.bookmark);
      }
      const kept = textsOf(tabOn(storage));
      for (const text of typed) ok(kept.some((draft) => draft.startsWith(text)), text);
    }),
    { seed: 1, numRuns: 100 },
  );
});
