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

/**
 * The first text of one's own is kept as "Mine". What is then made of a sample is kept as "Edited", so that it does not
 * take that text's place. `show` takes a text that was picked or loaded, and `edit` one that was typed.
 */
export function bindSamples(group, onPick) {
  const button = (name, value) =>
    element("button", { type: "button", value, onclick: ({ target }) => onPick(target.value) }, name);
  const samples = Object.entries(SAMPLES).map(([name, value]) => button(name, value));
  const [mine, edited] = [button("Mine", ""), button("Edited", "")];
  const buttons = [...samples, mine, edited];
  group.append(...buttons);
  /** The button that keeps what is typed. */
  let keeper = mine;

  function edit(text) {
    if (!samples.some(({ value }) => value === text)) keeper.value = text;
    for (const each of buttons) {
      each.hidden = each.value === "";
      each.ariaPressed = each.value === text;
    }
  }

  function show(text) {
    keeper = mine.value === "" || mine.value === text ? mine : edited;
    edit(text);
  }

  return { show, edit };
}
