// What the root entry exports from this folder.

export type { MatchOptions } from "./fold.ts";
export { type HighlightPart, highlight } from "./highlight.ts";
export { type LooseFoldOptions, looseFold } from "./loose-fold.ts";
export type { Pattern } from "./pattern.ts";
export type { HighlightOptions } from "./query.ts";
export type { Replacement } from "./replace.ts";
export type { Match, SearchOptions } from "./search.ts";
export type { SplitOptions } from "./split.ts";
