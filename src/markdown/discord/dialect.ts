// Discord's Markdown.

import type { Dialect } from "../read/dialect.ts";
import { TOKEN_OR_FORMULA, withTokens } from "../read/tokens.ts";
import { DiscordBlocks, findBlockMarkers } from "./blocks.ts";
import { parseInline } from "./inline.ts";

export const discord: Dialect = {
  newBlockReader: () => new DiscordBlocks(),
  readInline: (text, _lookUp, until) =>
    withTokens(text.slice(0, until), parseInline(text, until), TOKEN_OR_FORMULA),
  findBlockMarkers,
  isLiteral: true,
};
