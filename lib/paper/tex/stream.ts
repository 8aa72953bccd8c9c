/** Tokens waiting to be read, and TeX's ways to take arguments from them. Nothing is expanded. */
import { braceStep, spelled, type Token } from "./tokens.ts";

const MAX_OPTIONAL = 1000;

export class Stream {
  /** The next token is the last. */
  private waiting: Token[];
  last?: Token;
  /** How many tokens were taken, which measures the work done. */
  taken = 0;

  constructor(tokens: readonly Token[] = []) {
    this.waiting = tokens.toReversed();
  }

  take(): Token | undefined {
    this.taken++;
    return this.last = this.waiting.pop();
  }

  peek(ahead = 0): Token | undefined {
    return this.waiting[this.waiting.length - 1 - ahead];
  }

  putBack(tokens: readonly Token[]): void {
    for (let i = tokens.length - 1; i >= 0; i--) this.waiting.push(tokens[i]);
  }

  /** Takes `text` if it comes next, blanks aside. */
  takes(text: string): boolean {
    let blanks = 0;
    while (this.peek(blanks)?.text === " ") blanks++;
    if (this.peek(blanks)?.text !== text) return false;
    for (; blanks >= 0; blanks--) this.take();
    return true;
  }

  takeWhile(isWanted: (token: Token) => boolean): Token[] {
    const tokens: Token[] = [];
    while (this.peek() && isWanted(this.peek()!)) tokens.push(this.take()!);
    return tokens;
  }

  /** The text of the next few tokens. */
  ahead(): string {
    return this.waiting.slice(-60).reverse().map(({ text }) => text).join("");
  }

  /** Takes what `pattern`, which starts with ^, matches among the next few tokens. */
  takeMatch(pattern: RegExp): string {
    const found = pattern.exec(this.ahead())?.[0] ?? "";
    for (let length = 0; length < found.length;) length += this.take()!.text.length;
    return found;
  }

  /** What stands before `marks`, outside braces. If they never come, nothing is taken. */
  until(...marks: string[]): Token[] | undefined {
    const tokens: Token[] = [];
    for (let depth = 0; this.peek() && depth >= 0;) {
      if (depth === 0 && marks.every((mark, i) => this.peek(i)?.text === mark)) {
        marks.forEach(() => this.take());
        return tokens;
      }
      depth += braceStep(this.peek()!);
      tokens.push(this.take()!);
    }
    this.putBack(tokens);
  }

  /** One token, or a group without its braces. A group that is never closed is empty. */
  argument(): Token[] {
    if (this.takes("{")) return this.until("}") ?? [];
    this.takeWhile(({ text }) => text === " ");
    return this.peek() && this.peek()!.text !== "}" ? [this.take()!] : [];
  }

  optional(): Token[] | undefined {
    if (!this.takes("[")) return;
    const open = this.last!;
    let closes = 0;
    while (closes < MAX_OPTIONAL && this.peek(closes) && this.peek(closes)!.text !== "]") closes++;
    const inside = closes < MAX_OPTIONAL ? this.until("]") : undefined;
    if (!inside) this.putBack([open]);
    return inside;
  }

  name(): string {
    return spelled(this.argument());
  }

  /** Runs `read` with only `tokens` waiting. */
  within<T>(tokens: readonly Token[], read: () => T): T {
    const outer = this.waiting;
    this.waiting = tokens.toReversed();
    const result = read();
    this.waiting = outer;
    return result;
  }
}
