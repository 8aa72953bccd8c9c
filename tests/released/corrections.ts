/** Every stored answer that was wrong in its release. Nothing else excuses a difference. */
import type { Correction } from "./compare.ts";

const COUNTS_OF_THEOREM_5_3 = ["first", "second"].flatMap((which, i) =>
  ([
    [`proof/restsOn/${3 + i}`, `theorem-5.3/${which}-cited`],
    [`steps/${which}-count/isCertified`, true],
    [`steps/${which}-exists/from/${which}-count`, undefined],
  ] as const).map(([path, today]) => ({
    question: "/api/statements/theorem-5.3",
    path: `/json/${path}`,
    today,
    reason: "Sun cites only that a solution exists. That there are four is derived from it.",
  }))
);

const ROOTS_OF_THEOREM_4_2 = [
  ["/api/statements/theorem-4.2?a=1&b=1&p=5&force=1", "/json"],
  ["show theorem-4.2 a=1 b=1 p=5 --force --json", "/json"],
  ['runStatement("theorem-4.2", { a: 1, b: 1, p: 5 }, { force: true })', "/gives"],
].flatMap(([question, root]) =>
  ["minus", "square"].map((step) => ({
    question,
    path: `${root}/steps/${step}/reason`,
    today: undefined,
    reason: "√−11 has a value, so the step fails by being false.",
  }))
);

export const CORRECTIONS: readonly Correction[] = [
  ...COUNTS_OF_THEOREM_5_3,
  ...ROOTS_OF_THEOREM_4_2,
];
