// What the components share.

import {
  type DependencyList,
  type EffectCallback,
  type Ref,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from "react";
import { shareRef } from "./share-ref.ts";

export function useBeforePaint(effect: EffectCallback, dependencies?: DependencyList): void {
  // React 18 warns of a layout effect on a server.
  const useEither = typeof window === "undefined" ? useEffect : useLayoutEffect;
  useEither(effect, dependencies);
}

/** The value of the last render, for effects that should not run again for a function that was made anew. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useBeforePaint(() => {
    latest.current = value;
  });
  return latest;
}

/** The element that the ref was last given, which a component named by `as` can swap at any time. `other` gets it too. */
export function useElement(other: Ref<Element>): [Element | undefined, Ref<Element>] {
  const [element, setElement] = useState<Element>();
  const ref = useMemo(() => shareRef(other, (next) => next && setElement(next)), [other]);
  return [element, ref];
}

const subscribeToNothing = () => () => {};

/** Whether this render is a server's, or the one that hydrates it. If it does not matter, that saves a render. */
export function useIsServerMarkup(matters = true): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => matters,
  );
}
