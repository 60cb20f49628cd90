// Stands in for AVA's `test`, and only notes what is declared. AVA starts to run on the tick after the first
// declaration, which would be before the next file of a group has loaded.

import test from "ava";

/** `test.after.always(remove)` is noted as `{ chain: ["after", "always"], args: [remove] }`. */
export const declarations = [];

const recorder = (chain) =>
  new Proxy((...args) => declarations.push({ chain, args }), {
    get: (_, modifier) => (modifier === "macro" ? test.macro : recorder([...chain, modifier])),
  });

export default recorder([]);
