// What the root entry exports from this folder.

export { newlines, paragraphs, spaces } from "../cut/white-space.ts";
export { wordEnds } from "../cut/word-ends.ts";
export { type ExcerptOptions, excerpt } from "./excerpt.ts";
export { type FileNameOptions, truncateFileName } from "./file-name.ts";
export { initials } from "./initials.ts";
export type { ShortenOptions } from "./shorten.ts";
