import type { Topic } from "./topic.ts";
import { certify, commands } from "./topics/commands.ts";
import { conjectures, encodings, links } from "./topics/conjectures.ts";
import { formulas } from "./topics/formulas.ts";
import { library } from "./topics/library.ts";
import { names } from "./topics/names.ts";
import { routes } from "./topics/routes.ts";
import { shards } from "./topics/shards.ts";
import { steps } from "./topics/steps.ts";

export const TOPICS: Record<string, Topic> = {
  routes,
  commands,
  library,
  steps,
  formulas,
  conjectures,
  names,
  encodings,
  links,
  shards,
};

/** These need Coq. */
export const COQ_TOPICS: Record<string, Topic> = { certify };

export const ALL_TOPICS = { ...TOPICS, ...COQ_TOPICS };
