// What needs no view. Typing, composing and Yjs are in test/browser/.

import test from "ava";
import { setBlockType, splitBlock } from "prosemirror-commands";
import { redo, redoDepth, undo, undoDepth } from "prosemirror-history";
import { Schema, Slice } from "prosemirror-model";
import { schema as basic } from "prosemirror-schema-basic";
import { EditorState, Plugin } from "prosemirror-state";
import { lengthRule } from "../../src/index.ts";
import { documentText, editorCountdown, lengthPlugin } from "../../src/prosemirror/index.ts";
import {
  bold,
  br,
  code,
  doc,
  editorOf,
  h1,
  lastParagraph,
  link,
  list,
  mention,
  p,
  schema,
  table,
} from "./support/documents.ts";

const FAMILY = "👨‍👩‍👧";
const paste =
  (...blocks) =>
  (tr) =>
    tr.replaceSelection(Slice.maxOpen(doc(...blocks).content, false));
const type = (text) => (tr) => tr.insertText(text);
const textOf = (editor) => documentText(editor.state.doc);
const URL = "https://example.com/a";
const abcd = doc(p("abcd"));

for (const [title, content, at, max, change, expected, dropped] of [
  ["emoji", abcd, 3, 6, type(FAMILY.repeat(3)), doc(p(`ab${FAMILY}${FAMILY}cd`)), FAMILY],
  ["Hindi", abcd, 3, 6, type("क्षत्रिय"), doc(p("abक्षत्रिcd")), "य"],
  ["bytes", abcd, 3, { bytes: 9 }, type("ééé"), doc(p("abéécd")), "é"],
  ["a skin tone on a full text", doc(p("a👍")), 4, 2, type("🏽!"), doc(p("a👍🏽")), "!"],
  [
    "a flood of marks",
    abcd,
    5,
    9,
    type(`xy${"\u0301".repeat(40)}`),
    doc(p("abcdx")),
    `y${"\u0301".repeat(40)}`,
  ],
  ["over a selection", abcd, [2, 4], 4, type("WXYZ"), doc(p("aWXd")), "YZ"],
  ["nothing, over a selection", abcd, [2, 3], { bytes: 4 }, type("👍"), doc(p("acd")), "👍"],
  ["marks", abcd, 3, 7, paste(p("X", bold("YZW"))), doc(p("abX", bold("YZ"), "cd")), "W"],
  [
    "an accent in another mark",
    abcd,
    3,
    5,
    paste(p("e", bold("\u0301f"))),
    doc(p("abe", bold("\u0301"), "cd")),
    "f",
  ],
  ["paragraphs", abcd, 3, 7, paste(p("X"), p("YZ"), p("W")), doc(p("abX"), p("Ycd")), "Z\nW"],
  ["a hard break", abcd, 3, 6, paste(p("X", br, "Y")), doc(p("abX", br, "cd")), "Y"],
  ["a mention is whole or absent", abcd, 3, 8, paste(p("X", mention("Zoë"))), doc(p("abXcd")), "@Zoë"],
  ["a mention that fits", abcd, 3, 8, paste(p(mention("Zoë"), " ")), doc(p("ab", mention("Zoë"), "cd")), " "],
  [
    "a link that shows its URL is whole or absent",
    abcd,
    3,
    24,
    paste(p("X", link(URL, URL))),
    doc(p("abXcd")),
    URL,
  ],
  [
    "so is one that leaves out the scheme",
    abcd,
    3,
    9,
    paste(p("X", link("example.com", "http://example.com/"))),
    doc(p("abXcd")),
    "example.com",
  ],
  [
    "or that is partly bold",
    abcd,
    3,
    24,
    paste(p("X", link("https://", URL), link("example.com/a", URL, "bold"))),
    doc(p("abXcd")),
    URL,
  ],
  [
    "such a link that fits",
    abcd,
    3,
    25,
    paste(p(link(URL, URL), "!")),
    doc(p("ab", link(URL, URL), "cd")),
    "!",
  ],
  [
    "a link in other words is cut",
    abcd,
    3,
    7,
    paste(p(link("the docs", URL))),
    doc(p("ab", link("the", URL), "cd")),
    " docs",
  ],
  ["a list", doc(p()), 1, 5, paste(list("one", "two", "six")), doc(list("one", "t")), "wo\nsix"],
  ["no empty item is left", doc(p()), 1, 3, paste(list("one", "two")), doc(list("one")), "\ntwo"],
  [
    "a table keeps its shape, and takes in no old text",
    abcd,
    3,
    14,
    paste(table(["A", "B"], ["CCCC", "D"], ["E", "F"])),
    doc(p("ab"), table(["A", "B"], ["CCC", ""]), p("cd")),
    "C\nD\nE\nF\n",
  ],
  ["into a cell", doc(table(["a", "b"])), 5, 5, paste(p("XYZ")), doc(table(["aXY", "b"])), "Z"],
  [
    "blocks that cannot join cost a line break",
    doc(p("ab", mention("c"))),
    3,
    9,
    paste(p("X"), code("YYYYY"), p("Z")),
    doc(p("abX"), code("YY"), p(mention("c"))),
    "YYY\nZ",
  ],
]) {
  test(`an insertion keeps what fits, as one undo step: ${title}`, (t) => {
    const editor = editorOf(content, max, { at });
    editor.edit(change);
    t.deepEqual([String(editor.state.doc), editor.cuts], [String(expected), [dropped]]);
    editor.run(undo);
    t.deepEqual([String(editor.state.doc), undoDepth(editor.state)], [String(content), 0]);
    editor.run(redo);
    t.is(String(editor.state.doc), String(expected));
  });
}

test("the caret follows what went in", (t) => {
  const editor = editorOf(abcd, 7, { at: 3 });
  editor.edit(paste(p("X"), p("YZ")));
  const { $head, empty } = editor.state.selection;
  t.deepEqual([empty, $head.nodeBefore.text, $head.nodeAfter.text], [true, "Y", "cd"]);
});

test("a cut that moves to an atom's start does not split the character that the atom ends", (t) => {
  const withChips = new Schema({
    nodes: {
      doc: { content: "inline*" },
      text: { group: "inline" },
      chip: { group: "inline", inline: true, leafText: () => "🏽xyz" },
    },
  });
  const state = EditorState.create({ schema: withChips, plugins: [lengthPlugin(lengthRule({ max: 3 }))] });
  const edit = state.tr.insert(0, [withChips.text("a👍"), withChips.node("chip")]);
  t.is(documentText(state.apply(edit).doc), "a");
});

test("a tab is as wide as its place makes it, so typing that fits around one goes in", (t) => {
  const editor = editorOf(doc(p("\t")), { width: 10, tabSize: 8 }, { at: 1 });
  for (const letter of "abc") editor.edit(type(letter));
  for (const letter of "xyz") editor.edit((tr) => tr.insertText(letter, tr.doc.content.size - 1));
  t.deepEqual([textOf(editor), editor.cuts], ["abc\txy", ["z"]]);
});

test("an image stays, though no text after it fits", (t) => {
  const state = EditorState.create({ schema: basic, plugins: [lengthPlugin(lengthRule({ max: 0 }))] });
  const next = state.apply(state.tr.insert(1, [basic.node("image", { src: "x" }), basic.text("a")]));
  t.is(String(next.doc), "doc(paragraph(image))");
});

for (const [title, content, max, change, dropped] of [
  ["a key", abcd, 4, type("x"), "x"],
  ["Enter", abcd, 4, (tr) => tr.split(3), "\n"],
  ["insertions in two places", abcd, 5, (tr) => tr.insertText(")", 5).insertText("(", 1), "()"],
  ["a move that adds a line", abcd, 4, (tr) => tr.delete(1, 3).insert(4, p("ab")), "\nab"],
  [
    "a mention in place of its query",
    doc(p("a @Z")),
    4,
    (tr) => tr.replaceWith(3, 5, mention("Zoë")),
    "@Zoë",
  ],
  ["a deletion that parts an emoji", doc(p(FAMILY)), 1, (tr) => tr.delete(3, 4), ""],
]) {
  test(`refused whole, with no step to undo: ${title}`, (t) => {
    const editor = editorOf(content, max);
    editor.edit(change);
    t.deepEqual(
      [String(editor.state.doc), editor.cuts, undoDepth(editor.state)],
      [String(content), [dropped], 0],
    );
  });
}

test("a refused key does not forget what can be redone", (t) => {
  const editor = editorOf(abcd, 4);
  editor.edit((tr) => tr.delete(1, 2));
  editor.run(undo);
  editor.edit(type("x"));
  t.is(redoDepth(editor.state), 1);
});

test("a document that is too long takes any edit that makes nothing longer", (t) => {
  const editor = editorOf(doc(p("abcdef")), { graphemes: 3, bytes: 6 });
  for (const [change, text] of [
    [(tr) => tr.addMark(1, 4, schema.mark("bold")), "abcdef"],
    [(tr) => tr.insertText("X", 1, 2), "Xbcdef"],
    [(tr) => tr.insertText("é", 1, 2), "Xbcdef"],
    [type("g"), "Xbcdef"],
    [(tr) => tr.delete(1, 3).insertText("Xb", 5), "cdefXb"],
    [(tr) => tr.insertText("123", 1, 3), "12efXb"],
    [(tr) => tr.delete(1, 2), "2efXb"],
  ]) {
    editor.edit(change);
    t.is(textOf(editor), text);
  }
  t.deepEqual(editor.cuts, ["é", "g", "3"]);
});

for (const [key, value] of [
  ["addToHistory", false],
  ["preventUpdate", false],
  ["y-sync$", { isChangeOrigin: true }],
]) {
  test(`a transaction with ${key} is never cut, nor what is appended to it, and undo may overflow`, (t) => {
    const editor = editorOf(abcd, 4, { before: [lastParagraph] });
    editor.edit((tr) => tr.insert(6, [p("efg"), h1()]).setMeta(key, value));
    t.deepEqual([textOf(editor), editor.cuts], ["abcd\nefg\n", []]);
    editor.edit((tr) => tr.delete(1, 5).setTime(Date.now() + 1000));
    editor.run(undo);
    t.is(textOf(editor), "abcd\nefg\n");
  });
}

for (const order of ["before", "after"]) {
  test(`a paragraph that a plugin ${order} this one appends is judged with the edit`, (t) => {
    const editor = editorOf(abcd, 4, { [order]: [lastParagraph] });
    editor.run(splitBlock);
    editor.run(setBlockType(schema.nodes.heading));
    t.is(String(editor.state.doc), String(doc(p("abcd"), p())));

    const empty = editorOf(doc(p()), 4, { [order]: [lastParagraph] });
    empty.edit(paste(list("one", "two")));
    t.is(String(empty.state.doc), String(doc(list("one", ""), p())));
  });
}

test("a plugin that puts back what was cut ends no edit in a loop", (t) => {
  const signature = new Plugin({
    appendTransaction: (_, __, { doc, tr }) =>
      /x/.test(doc.textContent) && !doc.textContent.endsWith("!!") ? tr.insertText("!!") : null,
  });
  const editor = editorOf(abcd, 6, { after: [signature] });
  editor.edit(type("xyz"));
  t.true(editorCountdown(editor.state).ok);
});

/** What has the class: text, or the name of a block that has it as a whole. */
function overflowIn({ plugin, state }) {
  const { doc } = state;
  return plugin.props
    .decorations(state)
    .find()
    .filter(({ type }) => type.attrs.class === "overflow")
    .map(({ from, to, inline }) =>
      inline ? doc.textBetween(from, to, "", "@") : doc.nodeAt(from).type.name,
    );
}

test("the overflow is marked in both modes, from a whole character or atom", (t) => {
  for (const mode of ["enforce", "report"]) {
    for (const [content, marked] of [
      [doc(p("ab👍🏽")), []],
      [doc(p("ab👍🏽👍🏽"), p("c")), ["👍🏽c"]],
      [doc(p("ab", mention("Zoë"), "c")), ["@c"]],
      [doc(p("abc"), p(), p()), ["", "paragraph"]],
    ]) {
      t.deepEqual(overflowIn(editorOf(content, 3, { mode })).sort(), marked);
    }
  }
});

test("report mode cuts nothing, and the countdown follows", (t) => {
  const editor = editorOf(abcd, 5, { mode: "report" });
  t.deepEqual(editorCountdown(editor.state), { left: 1, unit: "graphemes", overflowAt: 4, ok: true });
  editor.edit(type("👍🏽ef"));
  t.deepEqual(editorCountdown(editor.state), { left: -2, unit: "graphemes", overflowAt: 8, ok: false });
  t.deepEqual(editor.cuts, []);
});

test("an editor can report one limit and enforce another", (t) => {
  const editor = editorOf(abcd, 5, { mode: "report", after: [lengthPlugin(lengthRule({ max: 7 }))] });
  editor.edit(type("efghi"));
  t.deepEqual([textOf(editor), editorCountdown(editor.state).left], ["abcdefg", -2]);
});

test("bad arguments are named", (t) => {
  const rule = lengthRule({ max: 5 });
  for (const [call, message] of [
    [() => lengthPlugin(5), "rule must be what lengthRule() gives; got 5"],
    [() => lengthPlugin(rule, { mode: "block" }), /^mode must be one of "enforce", "report"/],
    [() => lengthPlugin(rule, { onCut: 1 }), "onCut must be a function; got 1"],
    [() => lengthPlugin(rule, { limit: 1 }), /^a key of options must be one of mode, onCut/],
    [
      () => editorCountdown(EditorState.create({ schema })),
      /^state must be an EditorState that has a lengthPlugin/,
    ],
    [() => editorCountdown(undefined), /^state must be/],
  ]) {
    t.throws(call, { message });
  }
});

test("blocks with no room at the start of a list item leave no undo step", (t) => {
  const content = doc(list("ab", "cd"));
  const editor = editorOf(content, 5, { at: 9 });
  editor.edit(paste(p(), p("y")));
  t.true(editor.state.doc.eq(content));
  t.is(editor.cuts.length, 1);
  t.is(undoDepth(editor.state), 0);
});
