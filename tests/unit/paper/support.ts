import { PaperError, problemText, readPaperFiles } from "../../../lib/paper/markdown/read.ts";

/** Three tildes fence a block as three backticks do, and need no escapes here. */
export function paperOf(text: string) {
  return readPaperFiles([{ name: "paper.md", text }]);
}

export function block(...lines: string[]) {
  return `\n\n~~~qproof\n${lines.join("\n")}\n~~~\n\n`;
}

export function problemsIn(text: string) {
  try {
    paperOf(text);
    return [];
  } catch (error) {
    if (!(error instanceof PaperError)) throw error;
    return error.problems.map(problemText);
  }
}

export const SQUARES = String.raw`---
title: Squares and 24
author: [A, B]
macros:
  '\sq': '#1^2'
---

# Odd numbers

Some prose, with a display:

$$
a
=
b
$$

## Lemma 1: Eight divides one less than an odd square

~~~qproof
for n >= 1
assume n-odd: odd(n)
try n <= 999
example n = 7
claim square: \sq{n} \equiv 1 \pmod 8
~~~

### Proof

Halve the even neighbour.

~~~qproof
let k = (n - 1)/2
step expand: n^2 =
  4k(k + 1) + 1
step neighbours: 2 | k(k + 1)
~~~

That is all.

~~~qproof
conclude square
  from expand, neighbours
~~~

## Theorem 2

~~~qproof
for prime p > 3
claim 24 | p^2 - 1
~~~

### Proof

Take 8 and 3 apart.

#### Modulo 8

~~~qproof
step eight: p^2 ≡ 1 (mod 8)
  by Lemma 1 with n = p
~~~

#### Modulo 3

~~~qproof
step three: p^2 ≡ 1 (mod 3)
~~~
`;
