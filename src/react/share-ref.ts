// Passes an element on to a ref of the caller's.

import type { Ref } from "react";

/** Gives a function that takes the element away again. Since React 19, a ref callback may give its own. */
function lend<Target>(ref: Ref<Target> | undefined, element: Target): () => void {
  const set =
    typeof ref === "function"
      ? ref
      : (current: Target | null) => void (ref && Object.assign(ref, { current }));
  const cleanUp = set(element);
  return typeof cleanUp === "function" ? cleanUp : () => set(null);
}

/** A ref callback that gives its element to `other`, and then to `own`. */
export function shareRef<Target>(
  other: Ref<Target> | undefined,
  own: (element: Target | null) => void,
): (element: Target | null) => void {
  let takeBack: (() => void) | undefined;
  return (element) => {
    takeBack?.();
    takeBack = element ? lend(other, element) : undefined;
    own(element);
  };
}
