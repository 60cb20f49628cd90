// The value type's jobs, as a user would write them over unicode-segmenter's clusters.

import { collectGraphemes, splitGraphemes } from "unicode-segmenter/grapheme";

export function indexOfSpace(text) {
  let index = 0;
  for (const cluster of splitGraphemes(text)) {
    if (cluster === " ") return index;
    index++;
  }
  return -1;
}

export function findIndex(text, accepts) {
  let index = 0;
  for (const cluster of splitGraphemes(text)) {
    if (accepts(cluster)) return index;
    index++;
  }
  return -1;
}

export function countSpaces(text) {
  let count = 0;
  for (const cluster of splitGraphemes(text)) if (cluster === " ") count++;
  return count;
}

export function findSpaces(text) {
  const matches = [];
  let index = 0;
  let offset = 0;
  for (const cluster of splitGraphemes(text)) {
    if (cluster === " ") matches.push({ text: cluster, index, end: index + 1, offset });
    index++;
    offset += cluster.length;
  }
  return matches;
}

export function replaceSpace(text) {
  let offset = 0;
  for (const cluster of splitGraphemes(text)) {
    if (cluster === " ") return `${text.slice(0, offset)}_${text.slice(offset + 1)}`;
    offset += cluster.length;
  }
  return text;
}

export function replaceSpaces(text) {
  let replaced = "";
  for (const cluster of splitGraphemes(text)) replaced += cluster === " " ? "_" : cluster;
  return replaced;
}

export const mapSpaces = (text) =>
  collectGraphemes(text)
    .map((cluster) => (cluster === " " ? "_" : cluster))
    .join("");

export function replaceRuns(text) {
  let replaced = "";
  let isInRun = false;
  for (const cluster of splitGraphemes(text)) {
    const isSpace = /^\s+$/.test(cluster);
    if (!isSpace || !isInRun) replaced += isSpace ? "_" : cluster;
    isInRun = isSpace;
  }
  return replaced;
}

export function splitAtSpaces(text) {
  const pieces = [];
  let start = 0;
  let offset = 0;
  for (const cluster of splitGraphemes(text)) {
    if (cluster === " ") {
      pieces.push(text.slice(start, offset));
      start = offset + 1;
    }
    offset += cluster.length;
  }
  pieces.push(text.slice(start));
  return pieces;
}

export function chunk(text, size) {
  const clusters = collectGraphemes(text);
  const pieces = [];
  for (let start = 0; start < clusters.length; start += size)
    pieces.push(clusters.slice(start, start + size).join(""));
  return pieces;
}

export function offsetAt(text, index) {
  let offset = 0;
  let passed = 0;
  for (const cluster of splitGraphemes(text)) {
    if (passed++ === index) break;
    offset += cluster.length;
  }
  return offset;
}

export function indexAt(text, offset) {
  let index = 0;
  let end = 0;
  for (const cluster of splitGraphemes(text)) {
    end += cluster.length;
    if (end > offset) break;
    index++;
  }
  return index;
}

export function isBoundary(text, offset) {
  let end = 0;
  for (const cluster of splitGraphemes(text)) {
    end += cluster.length;
    if (end >= offset) break;
  }
  return end === offset;
}

export function countCodePoints(text) {
  let count = 0;
  for (const _ of text) count++;
  return count;
}
