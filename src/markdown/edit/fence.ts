// Edits the first line of a fence, where that leaves no room for code.

import { clusterEnd } from "../../cluster/clusters.ts";
import { MAX_LANGUAGE, trimEnd } from "../read/blocks.ts";
import type { Part } from "../write/part.ts";
import type { Room } from "./room.ts";

const LEAST_MARKER = 3;

/** In a preview, a first line that is longer than this is edited. The limit must have no say there. */
const MAX_PREVIEW_LINE = 2 * MAX_LANGUAGE;

/** The marker, the language, and the rest. */
export const FIRST_LINE: RegExp = /^ *(`+|~+)\s*(\S*)\s*(.*)/s;

/** `part` is the first of its fence. What follows the language becomes a line of code, and so may the language. */
export function editFence(part: Part, room: Room): Part[] {
  const { block, text } = part;
  const [, run, language, rest] = FIRST_LINE.exec(block.open) as RegExpExecArray;
  const cluster = text === "" ? " " : text.slice(0, clusterEnd(text, 0));
  const leavesRoom = (open: string, marker: string) => room.fits(`${open}${cluster}\n${marker}`, part);
  if (room.isPreview ? block.open.length <= MAX_PREVIEW_LINE : leavesRoom(block.open, run)) return [part];

  const marker = run.length <= MAX_LANGUAGE ? run : run.slice(0, LEAST_MARKER);
  // A name as short as the marker is not worth a line of its own.
  const keepsLanguage =
    language.length <= LEAST_MARKER ||
    (language.length <= MAX_LANGUAGE && (room.isPreview || leavesRoom(`${marker}${language}\n`, marker)));
  const open = `${marker}${keepsLanguage ? language : ""}\n`;
  const line = trimEnd(keepsLanguage ? rest : `${language} ${rest}`);
  const first: Part = {
    ...part,
    block: { ...block, kind: "code", open, reopen: open, close: `\n${marker}` },
  };
  if (line === "") return [first];
  const hasCode = block.kind === "code";
  return [{ ...first, text: line }, ...(hasCode ? [{ ...first, breaks: 1, isFirst: false }] : [])];
}
