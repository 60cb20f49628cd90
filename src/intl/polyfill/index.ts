// Installs `Intl.Segmenter`, and `Intl` itself, where the host has none.

import { Segmenter } from "../segmenter.ts";
import { setStringTag } from "../segments.ts";

/** As the standard's own properties are: writable and configurable, but not enumerable. */
function install(target: object, name: string, value: object): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

if (typeof Intl === "undefined") {
  const namespace = {};
  setStringTag(namespace, "Intl");
  install(globalThis, "Intl", namespace);
}
if (typeof Intl.Segmenter !== "function") install(Intl, "Segmenter", Segmenter);
