/** The URLs of the site's pages. */

export type Query = Readonly<Record<string, unknown>>;

/** Leaves out undefined values, and writes a form as 3,0,5. */
export function link(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).filter(([, value]) => value !== undefined);
  const text = new URLSearchParams(pairs.map(([name, value]) => [name, String(value)])).toString();
  return text ? `${path}?${text.replaceAll("%2C", ",")}` : path;
}

export function statementLink(id: string, query?: Query): string {
  return link(`/statements/${encodeURI(id)}`, query);
}

/** The keys that steer a statement's page. A variable of such a name is written `step_`. */
const CONTROL = /^(step|force|move|update|try-.*)$/;

export function keyOf(variable: string): string {
  return CONTROL.test(variable) ? `${variable}_` : variable;
}

/** A statement's page on these values of its variables. */
export function numbersLink(id: string, values: Query, controls?: Query): string {
  const keyed = Object.entries(values).map(([name, value]) => [keyOf(name), value]);
  return statementLink(id, { ...Object.fromEntries(keyed), ...controls });
}

/** The texts that a query gives for variables, by their names. */
export function typedValues(typed: Readonly<Record<string, string>>): Record<string, string> {
  const entries = Object.entries(typed).filter(([key]) => !CONTROL.test(key));
  const nameOf = (key: string): string => keyOf(key.slice(0, -1)) === key ? key.slice(0, -1) : key;
  return Object.fromEntries(entries.map(([key, text]) => [nameOf(key), text]));
}

/** Relative, so that it is right behind any proxy. */
export function redirect(location: string): Response {
  return new Response(null, { status: 303, headers: { location } });
}
