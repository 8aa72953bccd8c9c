/** Fresh prepares every page for its own navigation. Our pages have theirs, on both hosts. */
import { options } from "preact";

type Props = Record<string, unknown> & { dangerouslySetInnerHTML?: { __html: string } };

/** Call this once Fresh is loaded, so that it comes after Fresh's own hook. */
export function leaveNavigationToPages(): void {
  const next = options.vnode;
  options.vnode = (vnode) => {
    next?.(vnode);
    const props = vnode.props as Props;
    if (vnode.type === "a") unmarkLink(props);
    if (vnode.type === "script" && props.type === "module") unmarkHistory(props);
  };
}

/**
 * Fresh marks every link to the page's own path as current, whatever its query, and a screen reader
 * would call each "next prime" current. A page's own `aria-current` gets no such data attribute.
 */
function unmarkLink(props: Props): void {
  if (!props["data-current"] && !props["data-ancestor"]) return;
  props["data-current"] = props["data-ancestor"] = props["aria-current"] = undefined;
}

/**
 * Fresh's runtime marks the first entry of the history, and reloads the page when Back returns to
 * it. The script that boots the islands runs after the runtime that it imports, so it can undo that.
 */
function unmarkHistory({ dangerouslySetInnerHTML: boot }: Props): void {
  if (boot) boot.__html += `;history.replaceState(null,"");`;
}
