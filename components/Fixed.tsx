import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";

/** True while answering LivePage, whose browser already has the fixed parts. */
export const IsUpdate = createContext(false);

/** Content that is the same on all numbers. Leaving it out halves the size of an update. */
export function Fixed({ children }: { children: ComponentChildren }): JSX.Element {
  return <div data-fixed>{useContext(IsUpdate) ? null : children}</div>;
}
