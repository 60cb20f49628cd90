// What the root entry exports from this folder.

export { newlines, paragraphs, spaces } from "../cut/white-space.ts";
export { type FileNameOptions, truncateFileName } from "./file-name.ts";
export { initials } from "./initials.ts";
