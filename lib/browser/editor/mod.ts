/** The lab's editor. This is a bundle of its own, which only the lab's page loads. */
import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { isPaperText } from "../../lab/link.ts";
import type { Change, Mark } from "../../lab/marks.ts";
import type { Words } from "../../lab/words.ts";
import type { Edit } from "../lab/notebook.ts";
import { changeLabel } from "../lab/reading.ts";
import { completionsOf } from "./completion.ts";
import { labLanguage } from "./language.ts";

export interface EditorOptions {
  parent: HTMLElement;
  text: string;
  words: Words;
  attributes: Record<string, string>;
  onEdit(text: string, edit: Edit): void;
  onRun(): void;
}

/** By the page's own selection, of which CodeMirror hears only a moment later. */
function selectedIn(view: EditorView): number {
  const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection()!;
  if (![anchorNode, focusNode].every((node) => view.contentDOM.contains(node))) return 0;
  return Math.abs(
    view.posAtDOM(anchorNode!, anchorOffset) - view.posAtDOM(focusNode!, focusOffset),
  );
}

export class Editor {
  readonly #view: EditorView;
  readonly #options: EditorOptions;
  /** The length of the selection that is being typed over. */
  #typedOver = 0;

  constructor(options: EditorOptions) {
    this.#options = options;
    this.#view = new EditorView({ parent: options.parent, state: this.#stateOf(options.text) });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Another text is no edit, and Undo does not lead back from it. */
  open(text: string): void {
    if (text !== this.text) this.#view.setState(this.#stateOf(text));
  }

  /** `marks` were found in `text`, and mean nothing in any other. */
  mark(text: string, marks: readonly Mark[]): void {
    if (text !== this.text) return;
    const diagnostics = marks.map(({ from, to, severity, message, changes }): Diagnostic => ({
      from,
      to,
      severity,
      message,
      actions: changes.map((change) => ({
        name: changeLabel(change).join(""),
        apply: () => this.change(text, change),
      })),
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  change(text: string, { from, to, text: insert }: Change): void {
    if (text !== this.text) return;
    this.#view.dispatch({ changes: { from, to, insert } });
    this.select(from + insert.length);
  }

  select(anchor: number, head = anchor): void {
    if (Math.max(anchor, head) > this.#view.state.doc.length) return;
    this.#view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.#view.focus();
  }

  #report({ changes, transactions }: ViewUpdate): void {
    const is = (event: string) => transactions.some((step) => step.isUserEvent(event));
    let removed = 0;
    changes.iterChangedRanges((from, to) => removed += to - from);
    // Of a selection that is typed over, the changes may hold only the part that differs.
    if (is("input.type")) removed = Math.max(removed, this.#typedOver);
    this.#typedOver = 0;
    this.#options.onEdit(this.text, { removed, isUndo: is("undo") || is("redo") });
  }

  #stateOf(doc: string): EditorState {
    const { words, attributes, onRun } = this.#options;
    const language = new Compartment();
    const languages = [false, true].map((isPaper) => labLanguage(words, isPaper));
    const languageOf = (text: string) => languages[Number(isPaperText(text))];
    const extensions = [
      language.of(languageOf(doc)),
      EditorState.transactionExtender.of(({ docChanged, newDoc, startState }) => {
        const next = docChanged && languageOf(newDoc.toString());
        return next && next !== language.get(startState)
          ? { effects: language.reconfigure(next) }
          : null;
      }),
      syntaxHighlighting(classHighlighter),
      lineNumbers(),
      lintGutter(),
      history(),
      bracketMatching(),
      highlightSpecialChars(),
      // Nothing is chosen at first, or Enter after the product ab would write abs.
      autocompletion({ override: [completionsOf(words)], selectOnOpen: false, icons: false }),
      // Tab has no binding, so it leaves the editor.
      keymap.of([
        { key: "Mod-Enter", run: () => (onRun(), true) },
        { key: "Ctrl-Enter", run: () => (onRun(), true) },
        { key: "F8", run: nextDiagnostic },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ ...attributes, tabindex: "0" }),
      EditorView.domEventObservers({
        beforeinput: (_, view) => void (this.#typedOver = selectedIn(view)),
      }),
      EditorView.updateListener.of((update) => update.docChanged && this.#report(update)),
    ];
    return EditorState.create({ doc, extensions });
  }
}
