// `npm run bench -- labels`: an excerpt of 10 MB should cost what one of 1 kB does, whatever the text is made of.

import { excerpt } from "grapheme-string";
import lodash from "lodash";
import { paragraphsOf } from "../examples/udhr.mjs";
import { figure, loopOver, race } from "./harness.mjs";

const LIMIT = 100;

const UNITS = {
  English: paragraphsOf("eng").join("\n\n"),
  Japanese: paragraphsOf("jpn").join("\n\n"),
  Thai: paragraphsOf("tha").join("\n\n"),
  "one word": "x",
  "one number": "7",
  "one URL": "https://example.com/",
};

/** Through a buffer, so that the engine has no rope to flatten. */
const repeatTo = (unit, length) =>
  Buffer.from(unit.repeat(length / unit.length + 1).slice(0, length)).toString();

/** The usual way. It knows no punctuation but spaces, and must collapse the whole text first. */
const usual = (text) =>
  lodash.truncate(text.replace(/\s+/g, " ").trim(), { length: LIMIT, separator: " ", omission: "…" });

console.log(`Microseconds for a preview of ${LIMIT} graphemes\n`);
console.log(
  "| Text | excerpt, 1 kB | excerpt, 10 MB | replace and lodash, 1 kB | replace and lodash, 10 MB |",
);
console.log("|---|--:|--:|--:|--:|");
for (const [name, unit] of Object.entries(UNITS)) {
  const texts = [1e3, 1e7].map((bytes) =>
    repeatTo(unit, Math.floor((bytes * unit.length) / Buffer.byteLength(unit))),
  );
  const loops = [(text) => excerpt(text, LIMIT), usual].flatMap((run) =>
    texts.map((text) => loopOver(() => run(text))),
  );
  const times = await race(loops, [""]);
  console.log(`| ${name} | ${times.map((time) => figure(time / 1000)).join(" | ")} |`);
}
