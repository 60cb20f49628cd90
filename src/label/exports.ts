// What the root entry exports from this folder.

export { type FileNameOptions, truncateFileName } from "./file-name.ts";
export { initials } from "./initials.ts";
