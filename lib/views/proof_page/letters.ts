/** What each letter of a statement and its proof stands for. */
import { letterOf } from "../../syntax/letters.ts";
import { variable } from "../../syntax/tree.ts";
import { nameClass } from "../../syntax/notation/name_class.ts";
import type { CompiledStatement } from "../../statements/compiled.ts";
import { kindOf, withArticle } from "./kinds.ts";
import type { Words } from "./sentences.ts";
import { definitionTex, tex } from "./tex.ts";

export interface Letter {
  name: string;
  /** The class that it has in a formula. */
  explains: string;
  words: Words[];
}

export function lettersOf(statement: CompiledStatement): Letter[] {
  const { chosen, solved, hypotheses, definitions, cases } = statement;
  const written = definitions.filter(({ isJoined }) => !isJoined);
  const letter = (name: string, ...words: Words[]): Letter => ({
    name,
    explains: nameClass(name),
    words,
  });
  return [
    ...chosen.map(({ name }) => {
      const { noun, bound } = kindOf(statement, name);
      const words = ` is ${withArticle(noun)} of your choice`;
      return letter(name, { tex: tex(variable(name)) + bound }, words);
    }),
    ...solved.flatMap((clause) => {
      const claim = tex(hypotheses.find((one) => one.clause === clause)!.claim);
      return clause.names.map((name) =>
        letter(name, { tex: tex(variable(name)) }, " is picked so that ", { tex: claim })
      );
    }),
    ...[...Map.groupBy(written, ({ name }) => letterOf(name))].map(([name, meanings]) =>
      letter(
        name,
        ...meanings.flatMap((meaning): Words[] => {
          const split = meanings.length > 1 && cases.find(({ id }) => id === meaning.case);
          const definition = { tex: definitionTex(meaning), isDisplayed: true };
          return split ? ["If ", { tex: tex(split.condition) }, definition] : [definition];
        }),
      )
    ),
  ];
}
