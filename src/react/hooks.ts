// What the components share.

import {
  type DependencyList,
  type EffectCallback,
  type Ref,
  useEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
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

/**
 * A ref, which `other` shares, and a function for effects that gives the element that the ref was last given. A component
 * named by `as` can swap its element at any time, and then the function is a new one. The first element costs no render.
 */
export function useElement(other: Ref<Element>): [() => Element | undefined, Ref<Element>] {
  const held = useRef<{ element?: Element; wasRead?: boolean }>({}).current;
  const newReader = () => () => {
    held.wasRead = true;
    return held.element;
  };
  const [readElement, renew] = useReducer(newReader, undefined, newReader);
  const ref = useMemo(
    () =>
      shareRef(other, (element) => {
        if (!element || element === held.element) return;
        held.element = element;
        if (held.wasRead) renew();
      }),
    [other, held],
  );
  return [readElement, ref];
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
