// Texts to try, and the way back to one's own.

import { element } from "../theme/dom.mjs";

export const SAMPLES = {
  Mixed: "Hi 👩🏽‍🚀 meet us at the cafe\u0301 in Łódź 🇵🇱 日本",
  Emoji: "👋🏽 👨‍👩‍👧 ❤️‍🔥 1️⃣ 🏳️‍🌈",
  Flags: "🇦🇺🇸🇪🇰🇷🇧🇷🇰🇪🇳🇿",
  Accents: "Tiếng Việt rất đẹp".normalize("NFD"),
  Hindi: "नमस्ते दुनिया, स्वागत है",
  Japanese: "今日は晴れ。明日は雨。",
  Korean: "안녕하세요 세계".normalize("NFD"),
  Arabic: "مَرْحَبًا بِالْعَالَم",
  Prose:
    "Road closed (again).\n\nThe map is at https://example.com/detour, and the Café du Pont stays open until ten. 🚧",
  Markup: '<img src=x onerror="alert(1)">',
};

const STORAGE_KEY = "grapheme-string-drafts";

/** One's own texts. They last as long as the tab does or, where storage is refused, as long as the page. */
let drafts = [];

/** Each change starts from what is stored, since Back may bring a page that knows nothing of later drafts. */
function changeDrafts(change) {
  try {
    drafts = JSON.parse(sessionStorage.getItem(STORAGE_KEY)) ?? drafts;
  } catch {}
  change();
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(drafts));
  } catch {}
}

/**
 * Each text that is typed or pasted over a sample gets a button of its own, "Mine" and then "Mine 2", so that none takes
 * another's place. `show` takes a text that was picked or loaded, and `edit` one that was typed.
 */
export function bindSamples(group, onPick) {
  const button = (name, value) =>
    element("button", { type: "button", value, onclick: ({ target }) => onPick(target.value) }, name);
  const samples = Object.entries(SAMPLES).map(([name, value]) => button(name, value));
  const mine = [];
  group.append(...samples);
  /** The index of the draft that keeps what is typed, or -1 over a sample. */
  let keeper = -1;

  function keep(text) {
    const isOwn = text !== "" && !samples.some(({ value }) => value === text);
    if (isOwn && keeper < 0) keeper = [...drafts, ""].indexOf("");
    if (keeper >= 0) drafts[keeper] = isOwn ? text : "";
    for (const [index, value] of drafts.entries()) {
      mine[index] ??= group.appendChild(button(index === 0 ? "Mine" : `Mine ${index + 1}`, value));
      Object.assign(mine[index], { value, hidden: value === "" });
    }
    for (const each of [...samples, ...mine]) each.ariaPressed = each.value === text;
  }

  return {
    edit: (text) => changeDrafts(() => keep(text)),
    show: (text) =>
      changeDrafts(() => {
        keeper = drafts.indexOf(text);
        keep(text);
      }),
  };
}
