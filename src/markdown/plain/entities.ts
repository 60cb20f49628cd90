// Decodes an entity as Markdown does.

import { ENTITIES } from "./entities.gen.ts";

const RADIX = 36;
const MAX_CODE_POINT = 0x10ffff;

let named: Map<string, string> | undefined;

function loadNamed(): Map<string, string> {
  const texts = new Map<string, string>();
  let codePoint = 0;
  for (const entry of ENTITIES.split(" ")) {
    const [names, numbers] = entry.split(":");
    const [distance, ...second] = numbers.split(",").map((digits) => Number.parseInt(digits, RADIX));
    codePoint += distance;
    for (const name of names.split(",")) texts.set(name, String.fromCodePoint(codePoint, ...second));
  }
  return texts;
}

/** An entity that names no character is text. */
export function decodeEntity(entity: string): string {
  const [, decimal, hexadecimal] = /^&#(?:(\d{1,7})|x([\da-f]{1,6}));$/i.exec(entity) ?? [];
  if (!decimal && !hexadecimal) {
    named ??= loadNamed();
    return named.get(entity.slice(1, -1)) ?? entity;
  }
  const codePoint = decimal ? Number(decimal) : Number(`0x${hexadecimal}`);
  const character = codePoint > MAX_CODE_POINT ? "\0" : String.fromCodePoint(codePoint);
  // A control or half a surrogate pair is not to be slipped into a notification.
  return /[^\P{Cc}\t\n\f\r]|\p{Cs}/u.test(character) ? "\ufffd" : character;
}
