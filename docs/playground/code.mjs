// A panel's code: a whole program, with what each line gives, and a button that copies it.

import { copy } from "../theme/copy.mjs";
import { element } from "../theme/dom.mjs";

// JSON leaves these raw, but they would end a comment, reorder the line, or go unseen.
const UNSAFE = /[\u007f-\u009f\u2028\u2029\p{Bidi_Control}]/gu;
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** JavaScript for a string, a number, or an array or object of them. */
export function literal(value) {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object") return JSON.stringify(value).replace(UNSAFE, escaped);
  const properties = Object.entries(value).map(([key, property]) => `${key}: ${literal(property)}`);
  return `{ ${properties.join(", ")} }`;
}

export const preamble = (names, text, entry = "") => [
  `import { ${names} } from "grapheme-string${entry}";`,
  "",
  `const text = ${literal(text)};`,
];

const STRING = /("(?:[^"\\]|\\.)*")/;
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** Two strings of Arabic or Hebrew would otherwise be drawn in each other's places. */
const isolated = (source) =>
  source.split(STRING).map((part) => (RIGHT_TO_LEFT.test(part) ? element("bdi", {}, part) : part));

/** A line is a string, or `{ source, value }` for an expression and what it gives. */
export function showCode(section, lines) {
  const parts = lines.flatMap((line) =>
    typeof line === "string"
      ? isolated(`${line}\n`)
      : [
          ...isolated(`${line.source}; `),
          element("span", { className: "gives" }, ...isolated(`// => ${literal(line.value)}`)),
          "\n",
        ],
  );
  const code = element("code", {}, ...parts);
  const status = element("span", { role: "status" });
  const ariaLabel = `Copy code: ${section.querySelector("h2").textContent}`;
  async function onclick() {
    const isCopied = await copy(code, code.textContent);
    status.textContent = isCopied ? "Copied" : "Selected: copy it with your keyboard or menu";
  }
  const button = element("button", { type: "button", ariaLabel, onclick }, "Copy code");
  section
    .querySelector(".code")
    .replaceChildren(element("pre", { tabIndex: 0 }, code), element("p", {}, button, status));
}
