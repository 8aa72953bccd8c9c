import type { Paper } from "../statements/paper.ts";

/** Makes a value once for each version of a paper, and lets it go with that version. */
export function perPaper<T>(make: (paper: Paper) => T): (paper: Paper) => T {
  const made = new WeakMap<Paper, T>();
  return (paper) => {
    if (!made.has(paper)) made.set(paper, make(paper));
    return made.get(paper)!;
  };
}

/** The statement to which a paper gives a part on the site, by an alias such as `main-theorem`. */
export function statementAs({ document: { aliases } }: Paper, alias: string): string | undefined {
  return Object.hasOwn(aliases, alias) ? aliases[alias] : undefined;
}
