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

/** Gives a function that takes each new text. */
export function bindSamples(group, onPick) {
  const button = (name, value) =>
    element("button", { type: "button", value, onclick: ({ target }) => onPick(target.value) }, name);
  const samples = Object.entries(SAMPLES).map(([name, value]) => button(name, value));
  const mine = button("Mine", "");
  group.append(...samples, mine);

  return (text) => {
    if (!Object.values(SAMPLES).includes(text)) mine.value = text;
    mine.hidden = mine.value === "";
    for (const each of [...samples, mine]) each.ariaPressed = each.value === text;
  };
}
