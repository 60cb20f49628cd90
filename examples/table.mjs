// Prints a coloured table of CJK, Hindi and emoji cells: `node examples/table.mjs`, after `npm run build`.

import { table } from "grapheme-string/terminal";

const paint = (code) => (text) => `\x1b[${code}m${text}\x1b[0m`;
const [bold, green, yellow, red] = [1, 32, 33, 31].map(paint);

const rows = [
  ["City", "Forecast", "°C"].map(bold),
  ["東京 🇯🇵", green("晴れ ☀️"), "9"],
  ["서울 🇰🇷", yellow("흐리고 오후부터 곳곳에 눈이 내리겠습니다 🌨️"), "-4"],
  ["दिल्ली 🇮🇳", red("घना कोहरा 😶‍🌫️\nसावधानी से चलें"), "14"],
];

console.log(table(rows, { border: "round", align: ["left", "left", "right"], maxWidth: 50 }));
