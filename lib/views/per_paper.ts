import type { Paper } from "../statements/paper.ts";
import { BoundedCache } from "../base/bounded_cache.ts";

/** Makes a value once for each version of a paper, and lets it go with that version. */
export function perPaper<T>(make: (paper: Paper) => T): (paper: Paper) => T {
  const made = new WeakMap<Paper, T>();
  return (paper) => {
    if (!made.has(paper)) made.set(paper, make(paper));
    return made.get(paper)!;
  };
}

/** The same for each of its statements. */
export function perStatement<T>(make: (paper: Paper, id: string) => T): typeof make {
  const made = perPaper(() => new BoundedCache<string, T>(Infinity));
  return (paper, id) => made(paper).get(id, () => make(paper, id));
}

/** The statement to which a paper gives a part on the site, by an alias such as `main-theorem`. */
export function statementAs({ document: { aliases } }: Paper, alias: string): string | undefined {
  return Object.hasOwn(aliases, alias) ? aliases[alias] : undefined;
}
