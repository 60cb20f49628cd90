import test from "ava";
import { Schema } from "prosemirror-model";
import { schema as basic } from "prosemirror-schema-basic";
import { documentText } from "../../src/prosemirror/index.ts";
import { bold, br, code, doc, h1, hr, list, mention, p, quote, table } from "./support/documents.ts";

for (const [title, content, text] of [
  ["an empty document", doc(p()), ""],
  ["blocks at any depth are lines", doc(h1("a"), quote(list("b", "c")), code("d\ne")), "a\nb\nc\nd\ne"],
  ["nothing collapses", doc(p(), p("  a  "), p(), p("b")), "\n  a  \n\nb"],
  ["a mark does not part a character", doc(p("e", bold("\u0301"))), "e\u0301"],
  ["a hard break is never free", doc(p("a", br)), "a\n"],
  ["a mention is its text", doc(p("Hi ", mention("Zoë"))), "Hi @Zoë"],
  ["a rule is nothing", doc(p("a"), hr, p("b")), "a\nb"],
  ["cells are lines", doc(table(["a", ""], ["c", "d"]), p()), "a\n\nc\nd"],
  ["one empty last block is free", doc(p("a"), p(), p()), "a\n"],
]) {
  test(title, (t) => t.is(documentText(content), text));
}

test("ProseMirror's own schema has a hard break, and an image with no text", (t) => {
  const inline = [basic.text("a"), basic.node("hard_break"), basic.node("image", { src: "x", alt: "y" })];
  t.is(documentText(basic.node("doc", null, basic.node("paragraph", null, inline))), "a\n");
});

test("atoms give their leafText or what is inside them, and a document may be one line", (t) => {
  const schema = new Schema({
    nodes: {
      doc: { content: "(line | card)+" },
      line: { content: "inline*" },
      card: { leafText: () => "[card]" },
      note: { group: "inline", inline: true, atom: true, content: "text*" },
      text: { group: "inline" },
    },
  });
  const line = schema.node("line", null, [schema.text("a"), schema.node("note", null, schema.text("b"))]);
  t.is(documentText(schema.node("doc", null, [line, schema.node("card"), line])), "ab\n[card]\nab");
  t.is(documentText(line), "ab");
});

test("JSON is refused with the remedy", (t) => {
  for (const value of [doc(p("a")).toJSON(), "a", null])
    t.throws(() => documentText(value), { instanceOf: TypeError, message: /^doc must be .*nodeFromJSON/ });
});
