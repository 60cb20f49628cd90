// The text that Markdown shows.

import { toMapOptions, toText } from "../arguments.ts";
import type { TextLike } from "../text-like.ts";
import { type MarkdownOptions, toDialect } from "./options.ts";
import { PlainText } from "./plain/plain-text.ts";
import { Reader } from "./read/reader.ts";

/**
 * What a reader sees of some Markdown, trimmed, as `visibleText` gives it for HTML. There is one line break between
 * blocks, items or cells, entities are decoded, and white space is collapsed outside blocks of code. A link gives its
 * label. Images, comments, what is `hidden`, and a block of `script` or `style` give nothing. A formula stays as it is,
 * and so does a tag in prose that GitHub does not let through, as in `List<String>`. With `"discord"`, white space
 * inside a paragraph stays, a spoiler is `▮▮▮`, and a mention is left as it is.
 *
 * The result is plain text, and may hold `<` or `*`: escape it before it goes into a page or a message.
 *
 * @param options - A number is ignored, so that the function can be passed to `map`.
 *
 * @example
 * stripMarkdown("# Fish &amp; chips\n\n- at [the **pier**](/pier)"); // => "Fish & chips\nat the pier"
 * stripMarkdown("It was ||the butler||", { dialect: "discord" }); // => "It was ▮▮▮"
 *
 * @group Count and measure
 */
export function stripMarkdown(text: TextLike, options?: MarkdownOptions | number): string {
  const markdown = toText(text, "text");
  const reader = Reader.of(markdown, toDialect(toMapOptions(options, ["dialect"])));
  const plain = new PlainText(markdown, reader);
  for (let leaf = reader.next(); leaf; leaf = reader.next()) plain.add(leaf);
  return plain.text;
}
