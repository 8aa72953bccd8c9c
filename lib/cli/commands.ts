/** Every command. Each is loaded only when it is run, so that none waits for the others. */
import { Refusal } from "../base/errors.ts";
import { didYouMean } from "../syntax/read/text_error.ts";
import type { Command } from "./command.ts";

type Entry = [summary: string, load: () => Promise<{ command: Command }>];

export const COMMANDS: Readonly<Record<string, Entry>> = {
  "new": ["start a paper of your own", () => import("./new.ts")],
  "serve": ["open a paper’s site in a browser", () => import("./serve.ts")],
  "check": ["test a conjecture from a file", () => import("./check.ts")],
  "review": ["check the formulas of a TeX manuscript", () => import("./review.ts")],
  "merge": ["join the shards of a check or verify", () => import("./merge.ts")],
  "show": ["work a proof on your numbers", () => import("./show.ts")],
  "verify": ["check every step of a paper on many numbers", () => import("./verify.ts")],
  "certify": ["have Coq prove a paper end to end", () => import("./certify.ts")],
  "eval": ["compute a formula exactly", () => import("./eval.ts")],
  "class-group": ["list the classes of H(d)", () => import("./class_group.ts")],
  "represent": ["solve ax² + bxy + cy² = n", () => import("./represent.ts")],
  "lambda": ["compute λ(a,b;n), or a table of it", () => import("./lambda.ts")],
  "construct": ["get x² or xy for a prime from λ", () => import("./construct.ts")],
};

export async function loadCommand(name: string): Promise<Command> {
  if (Object.hasOwn(COMMANDS, name)) return (await COMMANDS[name][1]()).command;
  const advice = didYouMean(name, Object.keys(COMMANDS)) || " qproof --help lists them.";
  throw new Refusal("not-found", `There is no command “${name.slice(0, 60)}”.${advice}`);
}
