// inspect: a row for each code point, grouped by cluster.

import { isBlank } from "../../data/blank.ts";
import { pad } from "../../layout/pad.ts";
import { graphemes } from "../../segment/graphemes.ts";
import { type ClusterDetails, inspect } from "../../unicode/inspect.ts";
import { generalCategory } from "../../unicode/properties.ts";
import { escapeCharacter, escapeUnsafe, hex, jsonLine } from "../escape.ts";
import { warn } from "../failure.ts";
import type { Command } from "../flags.ts";
import { bodyOf, forEachFile, nameOf, segmentsOf } from "../input.ts";
import { flush, print } from "../output.ts";
import { findPeer, howToInstall } from "../peers.ts";
import { JSON_FLAG, RAW_FLAG, WIDTH_FLAGS, widthOptionsOf } from "../shared-flags.ts";

interface UnicodeName {
  unicodeReadableName(character: string): string | undefined;
}

/** More marks than this would be drawn over the rows above. */
const MOST_DRAWN = 16;

function cellOf({ text, codePoints }: ClusterDetails): string {
  if (text === " ") return '" "';
  const [first] = codePoints;
  if (codePoints.length > MOST_DRAWN) return `${cellOf(inspect(String.fromCodePoint(first))[0])}…`;
  if (isBlank(text)) return escapeCharacter(String.fromCodePoint(first)) + (codePoints.length > 1 ? "…" : "");
  // A mark with no base would cling to the table.
  return (generalCategory(first)[0] === "M" ? "◌" : "") + escapeUnsafe(text);
}

function row(numbers: readonly (number | string)[], cell: string, codePoint: string, name = ""): string {
  const start = numbers.map((number) => String(number).padStart(6)).join(" ");
  return `${`${start}  ${pad(cell, 8)} ${codePoint.padEnd(10)}  ${name}`.trimEnd()}\n`;
}

async function printRows(cluster: ClusterDetails, line: number, names: string[] | undefined): Promise<void> {
  const { offset, width, bytes, codePoints } = cluster;
  for (const [index, codePoint] of codePoints.entries()) {
    const [numbers, cell] =
      index === 0 ? [[line, offset, width, bytes], cellOf(cluster)] : [["", "", "", ""], ""];
    await print(row(numbers, cell, `U+${hex(codePoint)}`, names?.[index]));
  }
}

export const inspectCommand: Command = {
  summary: "Show each cluster's code points, width and bytes, and what is invisible",
  flags: {
    "ambiguous-width": WIDTH_FLAGS["ambiguous-width"],
    terminal: WIDTH_FLAGS.terminal,
    ...RAW_FLAG,
    ...JSON_FLAG,
  },
  examples: ['echo "né👍🏽" | grapheme-string inspect', "grapheme-string inspect --raw --json strange.txt"],
  async run(flags) {
    const options = { ...widthOptionsOf(flags), tabSize: undefined };
    const asJson = flags.has("json");
    const peer = await findPeer<UnicodeName>("unicode-name");
    const namesIn = (text: string) =>
      peer && Array.from(text, (character) => peer.unicodeReadableName(character) ?? "");
    const heading = row(["line", "offset", "width", "bytes"], "text", "code point", peer && "name");

    await forEachFile(flags, async (chunks, file) => {
      let line = 1;
      let offset = 0;
      for await (const clusters of segmentsOf(bodyOf(chunks, flags), graphemes)) {
        for (const details of inspect(clusters.join(""), options)) {
          const cluster = { ...details, offset };
          const names = namesIn(cluster.text);
          if (asJson) {
            await print(jsonLine({ file, line, ...cluster, names }));
          } else {
            if (offset === 0)
              await print((flags.files.length > 1 ? `${escapeUnsafe(nameOf(file))}:\n` : "") + heading);
            await printRows(cluster, line, names);
          }
          offset += cluster.text.length;
          if (/^[\r\n]/.test(cluster.text)) line++;
        }
      }
    });
    await flush();
    if (!peer) warn(`character names need ${howToInstall("unicode-name")}`);
  },
};
