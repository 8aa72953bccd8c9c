/** Pairs that come in fours, by changing signs, and the families of Lemmas 2.3 and 2.4. */

export function setText(members: readonly string[]): string {
  return `{${members.join(", ")}}`;
}

/** (±u, ±v). */
export function signed(u: string, v: string): string[] {
  const minus = (text: string): string => / [+-] /.test(text) ? `-(${text})` : `-${text}`;
  return [u, minus(u)].flatMap((first) => [v, minus(v)].map((second) => `[${first}, ${second}]`));
}

/** Two solutions (X, Y) of aX² + bY² = `value`, from which changes of sign give eight. */
export interface Family {
  value: string;
  first: [X: string, Y: string];
  second: [X: string, Y: string];
}

export const FAMILY_OF_LEMMA_2_3: Family = {
  value: "(ab + 1)p",
  first: ["x + by", "ax - y"],
  second: ["x - by", "ax + y"],
};

export const FAMILY_OF_LEMMA_2_4: Family = {
  value: "(a + b)p",
  first: ["x + by", "x - ay"],
  second: ["x - by", "x + ay"],
};

export function eightPairs({ first, second }: Family): string[] {
  return [...signed(...first), ...signed(...second)];
}
