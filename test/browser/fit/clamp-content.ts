// Kinds of content for a clamp, each with the attributes of its element.

import { TEXTS } from "./support.ts";

const words = (text, from, to) => text.split(" ").slice(from, to).join(" ");
const english = (from, to) => words(TEXTS.Latin, from, to);
const arabic = (from, to) => words(TEXTS.Arabic, from, to);
const image = (style) =>
  `<img alt="" style="background: teal; ${style}" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E">`;
const PADDED = 'style="padding: 12px 14px 30px; border: 2px solid; background: linen"';

export const CONTENT = {
  ...Object.fromEntries(
    Object.entries(TEXTS).map(([script, text]) => [
      script,
      [script === "Arabic" ? "dir=rtl" : "", script === "Chinese" ? text.slice(0, 150) : words(text, 0, 40)],
    ]),
  ),
  "links and bold": [
    "",
    `${english(0, 5)} <a href=#a>${english(5, 12)} <b>${english(12, 15)}</b></a> <i>${english(15, 40)}</i>`,
  ],
  "inline images": [
    "",
    [0, 6, 12, 18, 24, 30].map((at) => english(at, at + 6)).join(` ${image("width: 30px; height: 34px")} `),
  ],
  paragraphs: [
    "",
    `<p>${english(0, 7)}</p><p>${english(7, 16)}</p><blockquote style="margin: 9px 20px">${english(16, 40)}</blockquote>`,
  ],
  "lines of unequal height": [
    "",
    `<h2 style="margin: 0">${english(0, 3)}</h2>${english(3, 9)} <span style="font-size: 30px">big</span> ${english(9, 14)}<sup>2</sup> <small>${english(14, 45)}</small>`,
  ],
  "a list": [
    "",
    `<ul style="padding-left: 20px">${[0, 6, 12, 18, 24].map((at) => `<li>${english(at, at + 6)}`).join("")}</ul>`,
  ],
  "padding and a border": [
    PADDED,
    `<p style="margin: 0">${english(0, 9)}</p><p style="margin: 0">${english(9, 40)}</p>`,
  ],
  "a border box": ['style="box-sizing: border-box; padding: 9px 9px 25px; min-height: 60px"', english(0, 40)],
  "tight lines": ['style="line-height: 1.05"', english(0, 40)],
  "loose, centred lines": ['style="line-height: 2.2; text-align: center"', english(0, 40)],
  "justified lines": ['style="text-align: justify; white-space: pre-wrap"', english(0, 40)],
  "both directions in a line": ["", `${english(0, 4)} ${arabic(0, 9)} ${english(4, 8)} ${arabic(9, 30)}`],
  "paragraphs of both directions": ["", `<p dir=auto>${english(0, 4)}</p><p dir=auto>${arabic(0, 40)}</p>`],
  "plain text that sets its own direction": ['style="unicode-bidi: plaintext"', arabic(0, 40)],
  "a picture over the text": [
    PADDED,
    `${image("display: block; width: 100%; height: 40px")}<p>${english(0, 40)}</p>`,
  ],
  "a picture over bare text": ["", `${image("display: block; width: 100%; height: 40px")}${english(0, 40)}`],
  "a floated picture": [
    'style="padding-bottom: 20px"',
    `${image("float: left; width: 25px; height: 30px")}${english(0, 40)}`,
  ],
  "a heading over bare text": [PADDED, `<h3 style="margin: 0">${english(0, 2)}</h3>${english(3, 40)}`],
};
