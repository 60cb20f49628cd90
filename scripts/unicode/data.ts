// Reads Unicode's properties from the data packages. The only file that names the Unicode version.

import { readdirSync } from "node:fs";

export const VERSION = "18.0.0";
export const CODE_POINTS = 0x110000;

const DATA_PACKAGE = `@unicode/unicode-${VERSION}`;

async function load<T>(path: string): Promise<T> {
  return (await import(`${DATA_PACKAGE}/${path}.mjs`)).default;
}

function loadRanges(path: string): Promise<{ begin: number; end: number }[]> {
  return load(`${path}/ranges`);
}

/** A yes-or-no property, such as `Emoji`. */
export async function binary(name: string): Promise<(codePoint: number) => boolean> {
  const members = new Uint8Array(CODE_POINTS);
  for (const { begin, end } of await loadRanges(`Binary_Property/${name}`)) members.fill(1, begin, end);
  return (codePoint) => members[codePoint] === 1;
}

/** A property with named values, such as `Script`. `groups` are values that are unions of others. */
export async function enumerated(
  name: string,
  groups: readonly string[] = [],
): Promise<(codePoint: number) => string> {
  const folder = new URL(`${name}/`, import.meta.resolve(`${DATA_PACKAGE}/index.mjs`));
  const values = new Array<string>(CODE_POINTS).fill("");
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (!entry.isDirectory() || groups.includes(entry.name)) continue;
    for (const { begin, end } of await loadRanges(`${name}/${entry.name}`))
      values.fill(entry.name, begin, end);
  }
  if (values.includes("")) throw new Error(`${name} leaves code point ${values.indexOf("")} without a value`);
  return (codePoint) => values[codePoint];
}

/** A mapping from code points, such as `Case_Folding/C`. */
export async function mapping(path: string): Promise<Map<number, number[]>> {
  const entries = await load<Map<number, number | number[]>>(`${path}/code-points`);
  return new Map([...entries].map(([from, to]) => [from, [to].flat()]));
}

export const generalCategory = await enumerated("General_Category", [
  "Cased_Letter",
  "Letter",
  "Mark",
  "Number",
  "Other",
  "Punctuation",
  "Separator",
  "Symbol",
]);
export const script = await enumerated("Script");
export const isPictographic = await binary("Extended_Pictographic");
export const isDefaultIgnorable = await binary("Default_Ignorable_Code_Point");
export const isWhiteSpace = await binary("White_Space");

export { eastAsianWidthType as eastAsianWidth } from "get-east-asian-width";
