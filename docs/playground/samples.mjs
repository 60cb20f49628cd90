export const SAMPLES = {
  Mixed: "Hi 👩🏽‍🚀 cafe\u0301 🇳🇿 日本",
  Emoji: "👋🏽 👨‍👩‍👧 ❤️‍🔥 1️⃣ 🏳️‍🌈",
  Flags: "🇦🇺🇸🇪🇰🇷🇧🇷🇰🇪🇳🇿",
  Accents: "Tiếng Việt rất đẹp".normalize("NFD"),
  Hindi: "नमस्ते दुनिया, स्वागत है",
  Japanese: "今日は晴れ。明日は雨。",
  Korean: "안녕하세요 세계".normalize("NFD"),
  Arabic: "مَرْحَبًا بِالْعَالَم",
  Markup: '<img src=x onerror="alert(1)">',
};
