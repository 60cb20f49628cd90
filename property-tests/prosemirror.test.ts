// After any local edit of a document that fitted, it fits, no cluster is split, and the old text outside the edit is there.

import assert from "node:assert/strict";
import { fixTables } from "@tiptap/pm/tables";
import fc from "fast-check";
import { undo, undoDepth } from "prosemirror-history";
import { Slice } from "prosemirror-model";
import { applyEdit, countdown } from "../src/forms/index.ts";
import { lengthRule } from "../src/index.ts";
import { documentText, editorCountdown } from "../src/prosemirror/index.ts";
import * as build from "../test/prosemirror/support/documents.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

// Line breaks are left to the blocks, so that all the other text can be followed through an edit.
const text = some.textOf(some.piece, 3).map((given) => given.toWellFormed().replace(/[\r\n]/g, "-"));
const few = (arbitrary, minLength = 1) => fc.array(arbitrary, { minLength, maxLength: 3 });
const inline = fc.oneof(
  text,
  text,
  text.map((given) => given && build.bold(given)),
  fc.constantFrom(build.br, build.mention("Zoë")),
);
const block = fc.oneof(
  { arbitrary: few(inline, 0).map((children) => build.p(...children)), weight: 4 },
  text.map((given) => build.h1(given)),
  text.map((given) => build.code(given)),
  text.map((given) => build.quote(build.p(given))),
  few(text).map((items) => build.list(...items)),
  few(fc.tuple(text, text)).map((rows) => build.table(...rows)),
  fc.constant(build.hr),
);
const unit = fc.constantFrom("graphemes", "graphemes", "bytes", "codePoints");

/** Each position at which a caret can be. */
function caretsOf(doc) {
  const splitsPair = ({ nodeBefore }) => nodeBefore?.text?.isWellFormed() === false;
  return Array.from({ length: doc.content.size }, (_, position) => doc.resolve(position))
    .filter(($position) => $position.parent.inlineContent && !splitsPair($position))
    .map(({ pos }) => pos);
}

const lettersOf = (doc, from = 0, to = doc.content.size) =>
  doc.textBetween(from, to, "", (node) => (node.type.name === "mention" ? "@Zoë" : ""));

const situation = fc
  .record({
    blocks: few(block),
    start: fc.nat(),
    size: fc.nat(6),
    unit,
    room: fc.nat(8),
    isFirst: fc.boolean(),
  })
  .map(({ blocks, start, size, unit, room, isFirst }) => {
    const doc = build.doc(...blocks, build.p());
    const carets = caretsOf(doc);
    const at = [0, size].map((ahead) => carets[Math.min((start % carets.length) + ahead, carets.length - 1)]);
    const max = { [unit]: model.sizeOf(documentText(doc), unit) + room };
    return { doc, at, max, order: isFirst ? "before" : "after" };
  });

const change = fc.oneof(
  text.map((given) => (tr) => tr.insertText(given)),
  {
    arbitrary: fc.tuple(few(block), fc.boolean()).map(([blocks, isOpen]) => {
      const { content } = build.doc(...blocks);
      const slice = isOpen ? Slice.maxOpen(content, false) : new Slice(content, 0, 0);
      return Object.assign((tr) => tr.replaceSelection(slice), { toString: () => String(slice) });
    }),
    weight: 4,
  },
);

property("an edit of a document that fitted", [situation, change], ({ doc, at, max, order }, change) => {
  const [editor, unlimited] = ["enforce", "report"].map((mode) =>
    build.editorOf(doc, max, { mode, at, [order]: [build.lastParagraph] }),
  );
  const { from, to } = editor.state.selection;
  // Across the cells of a table, the view would have made another kind of selection.
  const { $from, $to } = editor.state.selection;
  fc.pre($from.sameParent($to) || [$from, $to].every((end) => end.node(1).type.name !== "table"));
  fc.pre(editorCountdown(editor.state).ok);
  editor.edit(change);
  unlimited.edit(change);
  const result = editor.state.doc;

  result.check();
  assert(model.fits(documentText(result), max));
  assert.equal(fixTables(editor.state), undefined);
  assert.deepEqual(
    editorCountdown(unlimited.state),
    countdown(lengthRule({ max }), documentText(unlimited.state.doc)),
  );
  if (editorCountdown(unlimited.state).ok) {
    assert(result.eq(unlimited.state.doc) && editor.cuts.length === 0);
    return;
  }
  assert.equal(editor.cuts.length, 1);
  if (result.eq(doc)) return;

  const [head, tail, letters] = [lettersOf(doc, 0, from), lettersOf(doc, to), lettersOf(result)];
  const kept = letters.slice(0, letters.length - tail.length);
  assert(letters.endsWith(tail) && kept.startsWith(head));
  const whole = lettersOf(unlimited.state.doc);
  assert.equal(kept + editor.cuts[0].replaceAll("\n", "") + tail, whole);

  // The same cut in the text that has its line breaks.
  const written = documentText(unlimited.state.doc);
  const lettersBefore = (offset) => written.slice(0, offset).replaceAll("\n", "").length;
  assert(
    kept === head ||
      model.boundariesOf(written).some((offset) => lettersBefore(offset) === kept.length) ||
      kept + tail === whole,
  );

  assert.equal(undoDepth(editor.state), 1);
  editor.run(undo);
  assert(editor.state.doc.eq(doc));
});

property(
  "in one paragraph, an editor does what a field does",
  [text, text, some.text, unit, fc.nat(6)],
  (head, tail, given, unit, room) => {
    const value = head + tail;
    const max = { [unit]: model.sizeOf(value, unit) + room };
    const editor = build.editorOf(build.doc(build.p(value)), max, { at: head.length + 1 });
    fc.pre(editorCountdown(editor.state).ok);
    editor.edit((tr) => tr.insertText(given));
    const edit = { value, start: head.length, end: head.length, text: given };
    assert.equal(documentText(editor.state.doc), applyEdit(edit, lengthRule({ max })).value);
  },
);
