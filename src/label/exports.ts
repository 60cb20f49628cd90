// What the root entry exports from this folder.

export { newlines, paragraphs, spaces } from "../cut/white-space.ts";
export { wordEnds } from "../cut/word-ends.ts";
export { capitalize } from "./capitalize.ts";
export type { CaseOptions } from "./casing.ts";
export { shortenEmail } from "./email.ts";
export { type ExcerptOptions, excerpt } from "./excerpt.ts";
export { type FileNameOptions, truncateFileName } from "./file-name.ts";
export { type InitialsOptions, initials } from "./initials.ts";
export { type MaskOptions, mask } from "./mask.ts";
export { shortenPath } from "./path.ts";
export type { ShortenOptions } from "./shorten.ts";
export { type SnippetOptions, snippet } from "./snippet.ts";
export { shortenUrl } from "./url.ts";
