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

function labelsFrom(paragraphs, shortest = 10) {
  const random = seeded(1);
  const clusters = paragraphs
    .map((text) => Array.from(host.segment(text), ({ segment }) => segment))
    .filter(({ length }) => length >= 60);
  return Array.from({ length: 200 }, () => {
    const source = clusters[random(clusters.length)];
    const length = shortest + random(61 - shortest);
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

const SOURCES = [
  ["plain", "English", english],
  ...Object.entries(WORLD).map(([language, code]) => ["world", language, paragraphsOf(code)]),
  ["emoji", "emoji-heavy", withEmoji(english, 1, 6)],
  ["emoji", "chat", withEmoji(english, 5, 2)],
];

export const workloads = SOURCES.flatMap((source) => workloadsOf(...source));

/** Labels of 60 characters, so that every one must be cut. */
export const longLabels = SOURCES.map(([, name, paragraphs]) => ({
  name,
  texts: labelsFrom(paragraphs, 60).map(flat),
}));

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

/** The start of a word from the labels, as someone would have typed it so far. */
export function typedFrom(labels, clusters) {
  const word = labels.flatMap((label) => label.split(" ").slice(1, -1)).find(({ length }) => length > 5);
  const typed = Array.from(host.segment(word ?? labels[0]), ({ segment }) => segment);
  return flat(typed.slice(0, clusters).join(""));
}
