// `node scripts/markdown-entities.mjs`: writes the table of HTML's named characters that `stripMarkdown` reads.

import { writeFileSync } from "node:fs";
import { characterEntities } from "character-entities";

const names = new Map();
for (const [name, text] of Object.entries(characterEntities))
  names.set(text, [...(names.get(text) ?? []), name]);

let last = 0;
const entries = [...names]
  .map(([text, list]) => [list, ...Array.from(text, (character) => character.codePointAt(0))])
  .sort((a, b) => a[1] - b[1])
  .map(([list, first, second]) => {
    const numbers = second ? [first - last, second] : [first - last];
    last = first;
    return `${list.join(",")}:${numbers.map((number) => number.toString(36)).join(",")}`;
  });

writeFileSync(
  new URL("../src/markdown/plain/entities.gen.ts", import.meta.url),
  `// Written by \`node scripts/markdown-entities.mjs\` from the HTML Standard's named characters. Do not edit.

/** Each entry is names, a colon, how far its code point is past the last entry's, and any second one, in base 36. */
export const ENTITIES: string =
  "${entries.join(" ")}";
`,
);
