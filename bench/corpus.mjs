// The texts that the benchmarks run on: for each language, labels of 10 to 60 characters, and paragraphs.

import { paragraphsOf } from "../examples/udhr.mjs";

const WORLD = {
  Czech: "ces",
  Vietnamese: "vie",
  Russian: "rus",
  Arabic: "arb",
  Hindi: "hin",
  Thai: "tha",
  Chinese: "cmn_hans",
  Korean: "kor",
};

const EMOJI = "😀 😂 🎉 🔥 ✨ ❤️ ☺️ 👍🏽 🙏🏿 👋🏻 🇳🇿 🇧🇷 🇯🇵 👨‍👩‍👧‍👦 👩🏽‍💻 🏳️‍🌈 🤷‍♀️ 7️⃣ 🍕 🚀".split(" ");

/** The same numbers on every run. */
function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** A string of its own, as one read from JSON is: not a view of a longer one, and one byte a character if it can be. */
export const flat = (text) => JSON.parse(JSON.stringify(text));

const host = new Intl.Segmenter();

function labelsFrom(paragraphs) {
  const random = seeded(1);
  const clusters = paragraphs
    .map((text) => Array.from(host.segment(text), ({ segment }) => segment))
    .filter(({ length }) => length >= 60);
  return Array.from({ length: 200 }, () => {
    const source = clusters[random(clusters.length)];
    const length = 10 + random(51);
    const start = random(source.length - length + 1);
    return source.slice(start, start + length).join("");
  });
}

/** English in which a word is followed by up to `most` emoji, one time in `rarity`. */
function withEmoji(paragraphs, rarity, most) {
  const random = seeded(2);
  const some = () => Array.from({ length: 1 + random(most) }, () => EMOJI[random(EMOJI.length)]).join("");
  return paragraphs.map((text) => text.replace(/ /g, () => (random(rarity) === 0 ? ` ${some()} ` : " ")));
}

function workloadsOf(group, language, paragraphs) {
  return [
    { group, name: `${language} labels`, texts: labelsFrom(paragraphs).map(flat) },
    {
      group,
      name: `${language} paragraphs`,
      texts: paragraphs.filter(({ length }) => length >= 60).map(flat),
    },
  ];
}

export const GROUPS = ["plain", "world", "emoji"];

export const english = paragraphsOf("eng");

export const workloads = [
  ...workloadsOf("plain", "English", english),
  ...Object.entries(WORLD).flatMap(([language, code]) => workloadsOf("world", language, paragraphsOf(code))),
  ...workloadsOf("emoji", "emoji-heavy", withEmoji(english, 1, 6)),
  ...workloadsOf("emoji", "chat", withEmoji(english, 5, 2)),
];

/** Strings in each of V8's forms: sliced, joined, internalised, one-byte and two-byte. */
export function mixedStrings() {
  return workloads.flatMap(({ texts }) =>
    texts
      .slice(0, 12)
      .flatMap((text) => [
        text,
        `${text} ${text}`.slice(3),
        `${text} and ${text}`,
        Object.keys({ [text]: 0 })[0],
      ]),
  );
}
