import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { conjuncts, type Expr, freeVariables, isApply } from "../../lib/syntax/tree.ts";
import { subexpressions } from "../../lib/syntax/tree.ts";
import { errata, paper } from "../../lib/paper/mod.ts";
import { evidenceOf, isProved } from "../../lib/evidence/evidence.ts";

const ids = paper.statements.map(({ id }) => id);
const steps = ids.map((id) => paper.compiled(id)).flatMap((statement) =>
  statement.steps.map((step) => ({ statement, step, place: `${statement.id}/${step.id}` }))
);
const numbered = (stem: string, last: number) =>
  Array.from({ length: last }, (_, i) => `${stem}.${i + 1}`);
const APPENDIX = ["gauss-composition"];
const CITED = [
  ...APPENDIX,
  ...numbered("equation-1", 9),
  ...numbered("lemma-2", 2),
  "ramanujan-product",
  "mordell",
  "equation-5.1",
];

Deno.test("the paper has its 43 statements and an appendix, of which 15 are cited", () => {
  const proved = [
    ...numbered("lemma-2", 9).slice(2),
    ...[3, 4, 5].flatMap((section) => numbered(`theorem-${section}`, 3)),
    ...numbered("corollary-3", 5),
    ...numbered("equation-3", 6),
    "example-4p",
    "lemma-5.1",
  ];
  deepStrictEqual(ids.toSorted(), [...CITED, ...proved].sort());
  deepStrictEqual(ids.filter((id) => paper.source(id).source).sort(), CITED.toSorted());
});

Deno.test("the paper reads without a warning", () => {
  deepStrictEqual(paper.document.warnings, []);
});

Deno.test("a statement is said in words, and its proof has a plan, phases and reasons", () => {
  for (const { id, text, overview } of paper.statements) ok(text && overview, id);
  for (const { step: { source, isConclusion }, place } of steps) {
    ok(source.why && source.phase !== undefined, place);
    ok(!isConclusion || source.position !== undefined, place);
  }
});

Deno.test("a statement uses only earlier ones and the appendix, so the graph has no cycle", () => {
  for (const { statement, step, place } of steps) {
    const usable = APPENDIX.includes(statement.id)
      ? []
      : [...ids.slice(0, ids.indexOf(statement.id)), ...APPENDIX];
    for (const use of step.uses) ok(usable.includes(use.statement), place);
  }
});

Deno.test("a use gives each chosen variable a value of its type, and sets nothing else", () => {
  for (const { step, place } of steps) {
    for (const use of step.uses) {
      const { chosen, solved, scope } = paper.compiled(use.statement);
      const given = use.substitution.map(([name]) => name);
      const rest = given.filter((name) => !solved.some(({ names }) => names.includes(name)));
      deepStrictEqual(rest.sort(), chosen.map(({ name }) => name).sort(), place);
      for (const [name, value] of use.substitution) equal(value.type, scope.get(name), place);
    }
  }
});

Deno.test("a step follows only from earlier steps, each named once", () => {
  for (const { statement, step, place } of steps) {
    const earlier = statement.steps.slice(0, statement.steps.indexOf(step));
    ok(step.from.every((premise) => earlier.includes(premise)), place);
    equal(new Set(step.from).size, step.from.length, place);
  }
});

Deno.test("the errata and the steps that they affect point to each other", () => {
  const links = ids.map((id) => paper.compiled(id)).flatMap(({ id, hypotheses, steps }) =>
    [...hypotheses, ...steps.map((step) => step.source)]
      .flatMap(({ erratum }) => erratum ? [`${id} ${erratum}`] : [])
  );
  const linked = new Set(links.map((link) => link.split(" ")[1]));
  deepStrictEqual([...linked].sort(), errata.map(({ id }) => id).sort());
  for (const { id, statement } of errata) ok(links.includes(`${statement} ${id}`), id);
});

Deno.test("all prose closes the formulas that it opens", () => {
  const texts = JSON.stringify([paper.statements, errata]).split('"');
  deepStrictEqual(texts.filter((text) => text.split("$").length % 2 === 0), []);
});

Deno.test("every polynomial identity, parity, congruence, sign and closed fact is proved", () => {
  const unproved = steps.filter(({ statement, step }) => {
    const isElementary = (expr: Expr): boolean =>
      subexpressions(expr).every((part) => {
        if (part.kind === "compare") return part.relations.every((relation) => relation === "==");
        if (isApply(part, "divides", "congruent", "congruentToAny")) {
          return part.args.at(part.name === "divides" ? 0 : -1)!.kind === "literal";
        }
        const definition = statement.definitions
          .find(({ name }) => part.kind === "variable" && part.name === name);
        if (definition && !isApply(definition.body, "sqrt")) return isElementary(definition.body);
        return part.kind === "literal" || part.kind === "variable" ||
          isApply(part, "add", "subtract", "multiply", "divide", "negate", "power", "if") ||
          isApply(part, "odd", "even", "isInteger", "not", "and", "or");
      });
    const isInReach = freeVariables(step.claim).size === 0 ||
      conjuncts(step.body).every(isElementary);
    return isInReach && !isProved(evidenceOf(paper, statement, step));
  });
  deepStrictEqual(unproved.map(({ place }) => place), []);
});

Deno.test("each kind of step has the evidence that it should", () => {
  const expected = {
    "lemma-2.3/identity": "algebra",
    "lemma-2.3/root": "algebra",
    "theorem-3.1/sign": "residues",
    "theorem-3.1/extra-even": "residues",
    "theorem-5.2/classes": "finite",
    "lemma-2.3/all-eight": "instances",
    "lemma-2.7/count-four": "cited",
    "equation-1.1/formula": "cited",
  };
  const found = steps.filter(({ place }) => place in expected)
    .map(({ statement, step, place }) => [place, evidenceOf(paper, statement, step)]);
  deepStrictEqual(Object.fromEntries(found), expected);
});
