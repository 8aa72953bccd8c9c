/** `deno run -A tests/released/record.ts RELEASE CHECKOUT [TOPIC…]` stores the answers of a release. */
import { resolve } from "node:path";
import { Checkout } from "./checkout.ts";
import { additions, withoutProse } from "./compare.ts";
import { answersFile, RELEASES, storedAnswers } from "./topic.ts";
import { ALL_TOPICS } from "./topics.ts";

const [commit, path, ...chosen] = Deno.args;
const release = RELEASES.find((known) => known === commit);
const names = Object.keys(ALL_TOPICS);
if (!release || !path || chosen.some((name) => !names.includes(name))) {
  console.error(
    `Give ${RELEASES.join(" or ")}, a checkout of it, and any of: ${names.join(", ")}.`,
  );
  Deno.exit(2);
}

await using checkout = new Checkout(resolve(path));
for (const name of chosen.length > 0 ? chosen : names) {
  const topic = ALL_TOPICS[name];
  const earlier = storedAnswers(name, RELEASES.slice(0, RELEASES.indexOf(release)));
  const own = await topic.questions[release]?.(checkout) ?? [];
  const rows = [];
  for (const question of new Set([...earlier.keys(), ...own])) {
    const added = (earlier.get(question) ?? []).reduce(
      (rest, promised) => additions(promised, rest),
      withoutProse(await topic.answer(checkout, question)),
    );
    if (added !== undefined) rows.push(`${JSON.stringify([question, added])}\n`);
  }
  if (rows.length > 0) await Deno.writeTextFile(answersFile(release, name), rows.join(""));
  console.log(`${name}: ${rows.length} answers`);
}
