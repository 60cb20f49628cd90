// What the root entry exports from this folder.

export type { Span, SpannedText, SpanOptions } from "./span-types.ts";
export { chunkSpans, truncateSpans } from "./spans.ts";
