// `npm run bench -- labels`: an excerpt of 10 MB should cost what one of 1 kB does, whatever the text is made of.
// Then each other label, beside the few lines that people write in its place.

import { excerpt, shortenEmail, shortenPath, shortenUrl, truncateFileName } from "grapheme-string";
import lodash from "lodash";
import { collectGraphemes, countGraphemes } from "unicode-segmenter/grapheme";
import { paragraphsOf } from "../examples/udhr.mjs";
import { flat, workloads } from "./corpus.mjs";
import { figure, geometricMean, loopOver, printTable, race } from "./harness.mjs";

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

const SHORT = 24;

/** How a label of the corpus becomes an input, and a shortener that knows no bidi control and no unsafe name. */
const SHORTENERS = [
  [
    shortenPath,
    (label) => `${label.replaceAll(" ", "/")}.ts`,
    (path) => {
      const [first, ...rest] = path.split("/");
      let shown = path;
      for (let from = 1; from < rest.length && countGraphemes(shown) > SHORT; from++)
        shown = [first, "…", ...rest.slice(from)].join("/");
      return shown;
    },
  ],
  [
    shortenUrl,
    (label) => `https://example.com/${encodeURI(label.replaceAll(" ", "/"))}`,
    (url) => {
      const { host, pathname } = new URL(url);
      return lodash.truncate(host + decodeURI(pathname), { length: SHORT });
    },
  ],
  [
    shortenEmail,
    (label) => `${label.replaceAll(" ", ".")}@example.com`,
    (address) => {
      const [local, domain] = address.split("@");
      return `${lodash.truncate(local, { length: SHORT - 1 - domain.length })}@${domain}`;
    },
  ],
  [
    truncateFileName,
    (label) => `${label}.pdf`,
    (name) => {
      const extension = name.slice(name.lastIndexOf("."));
      const stem = collectGraphemes(name.slice(0, -extension.length));
      return stem.slice(0, SHORT - extension.length).join("") + extension;
    },
  ],
];

const rows = [];
for (const [shorten, toInput, plain] of SHORTENERS) {
  const loops = [(text) => shorten(text, SHORT), plain].map(loopOver);
  const times = [];
  for (const { texts } of workloads.filter(({ name }) => name.endsWith("labels")))
    times.push(
      (await race(loops, texts.map(toInput).map(flat), 5)).map((time) => time / texts.length / 1000),
    );
  rows.push([
    `\`${shorten.name}\``,
    ...[0, 1].map((side) => figure(geometricMean(times.map((pair) => pair[side])))),
  ]);
}
printTable([`Microseconds for ${SHORT} graphemes`, "Ours", "A few plain lines"], rows);
