// Solr's format for synonyms, which Elasticsearch and OpenSearch read too.

import { describe, toText } from "../../arguments.ts";
import type { TextLike } from "../../text-like.ts";

/** What a spreadsheet or another format has between terms. Read as part of one term, it would match nothing, unnoticed. */
const OTHER_SEPARATOR = /\S *(->|→|[\t;=|，、])\s*\S/;
const QUOTED_TERM = /(?:^|,|=>)\s*"[^"\s,][^"]*"\s*(?:$|,|=>)/;

function checkDialect(rule: string, fail: (problem: string) => never): void {
  const unescaped = rule.replace(/\\./gs, "_");
  const separator = /,|=>/.test(unescaped) ? undefined : OTHER_SEPARATOR.exec(unescaped)?.[1];
  const remedy = "(if it is part of a term, put a backslash before it)";
  if (separator) fail(`${describe(separator)} in place of a comma or => ${remedy}`);
  if (QUOTED_TERM.test(unescaped)) fail(`a quotation mark, which groups nothing here ${remedy}`);
}

/** The terms on each side of `=>`. */
function splitRule(rule: string, fail: (problem: string) => never): string[][] {
  checkDialect(rule, fail);
  const sides: string[][] = [[""]];
  for (const [piece] of rule.matchAll(/\\.?|=>|[,=]|[^\\,=]+/gs)) {
    const terms = sides[sides.length - 1];
    if (piece === "\\") fail("a backslash with nothing after it");
    if (piece === "=>") sides.push([""]);
    else if (piece === ",") terms.push("");
    else terms[terms.length - 1] += piece[0] === "\\" ? piece.slice(1) : piece;
  }
  if (sides.length > 2) fail("more than one =>");
  return sides.map((side, index) => {
    const terms = side.map((term) => term.trim());
    // Spreadsheets fill short rows with commas, and Solr allows them.
    while (terms[terms.length - 1] === "") terms.pop();
    if (terms.length === 0) fail(`nothing ${index === 0 ? "before" : "after"} =>`);
    return terms.includes("") ? fail("an empty term") : terms;
  });
}

/**
 * Reads Solr's synonyms format into a map for {@link synonyms}. `a, b => c` maps both to `c`, and `a, b, c` maps all to
 * `a`. A token has one text, so of several values for a key the first wins. A line that starts with `#` is a comment,
 * and a backslash makes the next character plain.
 *
 * @throws `SyntaxError`, with the line's number, for a malformed line, or one with the semicolons, tabs or quotation
 * marks of another format: `a =>`, `a,,b`, `a;b`, `a -> b`, `"a","b"`.
 *
 * @example
 * [...parseSynonyms("sofa, couch\ni-pod => ipod")]; // => [["sofa", "sofa"], ["couch", "sofa"], ["i-pod", "ipod"]]
 *
 * @group Filters
 */
export function parseSynonyms(text: TextLike): Map<string, string> {
  const map = new Map<string, string>();
  for (const [index, line] of toText(text, "text")
    .split(/\r\n?|\n/)
    .entries()) {
    // This takes a byte order mark off too.
    const rule = line.trim();
    if (!/[^,\s]/.test(rule) || rule[0] === "#") continue;
    const [keys, [value] = keys] = splitRule(rule, (problem) => {
      throw new SyntaxError(`line ${index + 1} of the synonyms has ${problem}: ${describe(rule)}`);
    });
    for (const key of keys) if (!map.has(key)) map.set(key, value);
  }
  return map;
}
