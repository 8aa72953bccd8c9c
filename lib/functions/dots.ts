/** What the reader needs for sums and products that are written with dots. */
import { InputError } from "../base/errors.ts";
import { onNumbers } from "./entry.ts";

export const DOTS = {
  wholeSteps: onNumbers({
    usage: "wholeSteps(n)",
    meaning: "n, if it is an integer. It is understood in the number of steps that dots stand for",
    domain: "integers",
    isUnwritten: true,
    isQuick: true,
    value([n]): bigint {
      if (typeof n === "bigint") return n;
      throw new InputError("The steps of these dots do not land on their last term.");
    },
    gp: "wholeSteps",
    gpDefinitions: [
      `wholeSteps(n) = if(type(n) == "t_INT", n, error("the dots miss their last term"));`,
    ],
  }),
};
