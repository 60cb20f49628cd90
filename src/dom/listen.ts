/** Listens in the capture phase, and gives the function that stops. No `AbortSignal` does that, as jsdom refuses Node's. */
export function listen(
  target: EventTarget | undefined,
  types: readonly string[],
  listener: (event: Event) => unknown,
): () => void {
  for (const type of types) target?.addEventListener(type, listener, true);
  return () => {
    for (const type of types) target?.removeEventListener(type, listener, true);
  };
}
