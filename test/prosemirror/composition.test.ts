// Orders of events that a desktop's input method does not give. The usual ones are in test/browser/.

import { setTimeout as nextTask } from "node:timers/promises";
import test from "ava";
import { JSDOM } from "jsdom";
import { documentText } from "../../src/prosemirror/index.ts";
import { doc, editorOf, p } from "./support/documents.ts";

const { document } = new JSDOM().window;

/** An editor with as much of a view as the plugin uses. */
function composerOf(text, max) {
  const editor = editorOf(doc(p(text)), max);
  const { dispatch } = editor;
  const watch = editor.plugin.spec.view(Object.assign(editor, { dom: document.createElement("div") }));
  return Object.assign(editor, {
    composing: true,
    dispatch(transaction) {
      dispatch(transaction);
      watch.update();
    },
    compose: (id, ...edit) => editor.edit((tr) => tr.insertText(...edit).setMeta("composition", id)),
    async commit() {
      editor.composing = false;
      watch.update();
      await nextTask();
      return documentText(editor.state.doc);
    },
  });
}

test("syllables that follow each other with no pause are trimmed together", async (t) => {
  const editor = composerOf("ab", 4);
  for (const [index, syllable] of [..."안녕하세요"].entries()) editor.compose(index + 1, syllable);
  t.deepEqual([await editor.commit(), editor.cuts], ["ab안녕", ["하세요"]]);
});

test("a word that fitted stays, though the keyboard went straight on to another", async (t) => {
  const editor = composerOf("a b", 6);
  editor.compose(1, "cd");
  editor.compose(2, "XYZ", 2);
  t.is(await editor.commit(), "aX bcd");
});

test("a letter that a composition changed comes back if there is no room for the new one", async (t) => {
  const editor = composerOf("an", { bytes: 2 });
  editor.compose(1, "â", 1, 2);
  t.is(await editor.commit(), "an");
});

test("what an input rule makes of a composition is trimmed too", async (t) => {
  const editor = composerOf("a", 3);
  editor.compose(1, "*你好吗*");
  editor.edit((tr) => tr.delete(6, 7).delete(2, 3));
  t.is(await editor.commit(), "a你好");
});

test("a collaborator's text is not cut along with a composition, beside it or inside it", async (t) => {
  for (const [position, text] of [
    [2, "aX你"],
    [5, "a你X"],
    [3, "a你X好吗"],
  ]) {
    const editor = composerOf("a", 3);
    editor.compose(1, "你好吗");
    editor.edit((tr) => tr.insertText("X", position).setMeta("addToHistory", false));
    t.is(await editor.commit(), text);
  }
});
