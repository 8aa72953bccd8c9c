import { options } from "preact";

/**
 * Fresh marks every link to the page's own path as current, whatever its query. A screen reader
 * would then call each "next prime" and each other solution current, so this takes the marks off.
 * Call it once Fresh is loaded. A page's own `aria-current` stays, since Fresh leaves those alone.
 */
export function unmarkLinks(): void {
  const next = options.vnode;
  options.vnode = (vnode) => {
    next?.(vnode);
    const props = vnode.props as Record<string, unknown>;
    if (vnode.type !== "a" || !(props["data-current"] || props["data-ancestor"])) return;
    props["data-current"] = props["data-ancestor"] = props["aria-current"] = undefined;
  };
}
