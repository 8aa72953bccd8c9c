/**
 * Renders pages with islands. As in Fresh, an island is set off by comments and not by an element,
 * so one stylesheet fits both hosts. `revive.ts` is the browser's half.
 */
import { type ComponentType, createContext, Fragment, h, options, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { renderToString } from "preact-render-to-string";

/** The URL of the script that revives each island. */
export type IslandScripts = Map<ComponentType, string>;

/** An island on a page. Its place in the page's list is the number in its comments. */
export interface PlacedIsland {
  script: string;
  props: object;
}

/** The page's list. It is null inside an island, where another island is a plain component. */
const Placed = createContext<PlacedIsland[] | null>(null);

export function markIslands(scripts: IslandScripts): void {
  const marked = new Map<unknown, ComponentType>();
  for (const [Island, script] of scripts) marked.set(Island, withMarkers(Island, script));
  const next = options.vnode;
  options.vnode = (vnode) => {
    vnode.type = marked.get(vnode.type) as typeof vnode.type ?? vnode.type;
    next?.(vnode);
  };
}

function withMarkers(Island: ComponentType, script: string): ComponentType {
  return (props) => {
    // The type is set afterwards, or the hook above would mark this node again.
    const island = Object.assign(h(Fragment, props), { type: Island });
    const placed = useContext(Placed);
    if (!placed) return island;
    const index = placed.push({ script, props }) - 1;
    const content = [comment(`island ${index}`), island, comment(`/island ${index}`)];
    return h(Placed.Provider, { value: null }, ...content);
  };
}

function comment(text: string) {
  return h(Fragment, { UNSTABLE_comment: text } as object);
}

export function renderDocument<Props>(page: VNode<Props>): string {
  const placed: PlacedIsland[] = [];
  const html = `<!DOCTYPE html>${renderToString(h(Placed.Provider, { value: placed }, page))}`;
  if (placed.length === 0) return html;

  // Without "<", no text in a prop can end the script element.
  const json = JSON.stringify(placed).replaceAll("<", "\\u003c");
  const scripts = [...new Set(placed.map(({ script }) => script))]
    .map((script) => `<script type="module" src="${script}"></script>`);
  const end = html.lastIndexOf("</body>");
  return `${html.slice(0, end)}<script type="application/json" id="islands">${json}</script>` +
    scripts.join("") + html.slice(end);
}
