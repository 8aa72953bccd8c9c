import { ok } from "node:assert/strict";
import { ROOT } from "../system/server.ts";
import { Checkout } from "./checkout.ts";
import { breaks, complaints } from "./compare.ts";
import { CORRECTIONS } from "./corrections.ts";
import { storedAnswers } from "./topic.ts";
import { ALL_TOPICS } from "./topics.ts";

/** Puts each stored question of a topic to today's code once, and compares with every release. */
export async function assertAnswersStand(topic: string): Promise<void> {
  await using today = new Checkout(ROOT);
  const stored = storedAnswers(topic);
  ok(stored.size > 0);
  const found = [];
  for (const [question, promised] of stored) {
    const answer = await ALL_TOPICS[topic].answer(today, question).catch((error) => String(error));
    const broken = promised.flatMap((released) => breaks(released, answer));
    found.push(...complaints(question, broken, CORRECTIONS));
  }
  ok(found.length === 0, `See "What stays" in docs/interface.md.\n${found.join("\n")}`);
}
