import { evaluate } from "../evaluate/evaluate.ts";
import { TextError } from "../syntax/read/text_error.ts";
import { valueJson, valueText } from "../syntax/values.ts";
import type { Warning } from "../search/conjecture/conjecture.ts";
import { budgetOption, withinBudget } from "./budget.ts";
import type { Command } from "./command.ts";
import { print, printJson } from "./output.ts";
import { pointAt } from "./layout.ts";

export const command: Command = {
  operands: ["TEXT..."],
  description: "Computes a formula of the claim language exactly: a number, a truth value, " +
    "a tuple or a set. Put it in quotes, since a shell has its own uses for * ( ) and !.",
  options: { budget: budgetOption() },
  examples: [
    "qproof eval 'lambda(1, 7, 11)'",
    "qproof eval 'solutions([1, 0, 7], 88)'",
    "qproof eval 'sum(1/k, k in 1:10)'",
    "qproof eval '2^10 ≡ 1 (mod 11)'",
  ],
  run(invocation): void {
    const text = invocation.operands.join(" ");
    try {
      withinBudget(invocation, () => {
        const warnings: Warning[] = [];
        const warn = (message: string, offset: number): void => {
          warnings.push({ line: 1, column: [...text.slice(0, offset)].length + 1, message });
          if (!invocation.json) console.error(`Warning: ${message}${pointAt(text, offset)}`);
        };
        const value = evaluate(text, { warn });
        if (!invocation.json) print(valueText(value));
        else printJson({ value: valueJson(value), ...warnings.length > 0 && { warnings } });
      });
    } catch (error) {
      if (error instanceof TextError && !invocation.json) {
        error.message += pointAt(text, error.offset);
      }
      throw error;
    }
  },
};
