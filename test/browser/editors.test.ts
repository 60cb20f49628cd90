// Typing, pasting, dropping and composing in ProseMirror and in Tiptap, alone and with a collaborator.

import test from "ava";
import { driveField, onEachDesktop } from "./support/bound-field.ts";
import { bundle, recipe } from "./support/fields.ts";

const FAMILY = "👨‍👩‍👧";
const URL = "https://example.com/a/b";
const PAGE = `
  <style>
    #field, #apart, #other, #source { display: block; font: 20px monospace; padding: 0; border: 0; margin: 8px; width: 400px }
    .ProseMirror { white-space: pre-wrap } p { margin: 0 }
  </style>
  <form onsubmit="event.preventDefault(); sent.push(documentText(view.state.doc))"><main></main><button id="send">Post</button></form>
  <div id="apart"></div><input id="other" value="other"><p id="source" draggable="true">Drag me</p><div id="rich" contenteditable></div>
  <script>var sent = [], skipped = 0; Date.now = ((now) => () => now() + skipped)(Date.now)</script>
  <script>${bundle('import * as page from "./test/browser/support/editor-page.js"; Object.assign(window, page)')}</script>`;

onEachDesktop(test, (test, openPage, browser) => {
  for (const kind of ["ProseMirror", "Tiptap"]) {
    async function open(t) {
      const page = await openPage(t, PAGE);
      const field = driveField(page);
      /** A cut of a composition waits for a timer, which was set before this one. */
      const settle = () => page.evaluate("new Promise((resolve) => setTimeout(resolve))");
      return {
        ...field,
        /** Makes a new editor. */
        async start(state, max = 5, options = {}) {
          await page.evaluate((...given) => window.start(...given), kind, max, options);
          await page.evaluate((state) => window.setState(state), state);
        },
        commit: (text) => field.commit(text).then(settle),
        undo: () => page.press("Control+z"),
        redo: () => page.press("Control+y"),
        /** Copies from another part of the page, so that the clipboard is the browser's own. */
        async pasteHtml(html) {
          await page.evaluate((html) => {
            document.addEventListener(
              "copy",
              (event) => {
                event.clipboardData.setData("text/html", html);
                event.preventDefault();
              },
              { once: true },
            );
            window.rich.textContent = "x";
            window.rich.focus();
            getSelection().selectAllChildren(window.rich);
          }, html);
          await page.press("Control+c");
          await page.evaluate(
            "var unpasted = view.state; view.focus(); addEventListener('paste', () => { unpasted = null }, { once: true })",
          );
          await page.press("Control+v");
          await page.waitFor("unpasted === null");
        },
        state: () => page.evaluate("getState()"),
        value: () => page.evaluate("documentText(view.state.doc)"),
        shown: () => page.evaluate("view.dom.textContent"),
        doc: () =>
          page.evaluate(
            "String(view.state.doc).replace(/_(.)/g, (_, letter) => letter.toUpperCase()).replace(/strong/g, 'bold')",
          ),
        cuts: () => page.evaluate("cuts.splice(0)"),
        overflow: () =>
          page.evaluate(
            "Array.from(view.dom.querySelectorAll('.overflow'), (node) => node.textContent).join('')",
          ),
      };
    }

    test(`${kind}: typing stops at the limit, a character at a time`, async (t) => {
      const editor = await open(t);
      await editor.start("ab|c");
      await editor.type("XYZ");
      await editor.press("Enter");
      t.deepEqual(
        [await editor.state(), await editor.shown(), await editor.cuts()],
        ["abXY|c", "abXYc", ["Z", "\n"]],
      );
      await editor.undo();
      t.is(await editor.state(), "ab|c", "a refused key is no step of the history");

      // Firefox sends each half of a surrogate pair as a keystroke of its own.
      await editor.start("|", 2);
      await editor.type(`${FAMILY}👋👍🏽`);
      t.deepEqual([await editor.state(), (await editor.cuts()).join("")], [`${FAMILY}👋|`, "👍🏽"]);

      await editor.start("|", 2);
      await editor.type("कमलि");
      t.deepEqual(
        [await editor.state(), await editor.shown(), await editor.cuts()],
        ["कम|", "कम", ["ल", "ि"]],
      );
      await editor.press("Backspace");
      await editor.type("लि");
      t.is(await editor.state(), "कलि|");

      await editor.start("a[b]cde", { bytes: 5 });
      await editor.type("é");
      t.deepEqual([await editor.state(), await editor.shown()], ["a|cde", "acde"]);
    });

    test(`${kind}: a paste in the middle keeps what fits, with its marks, as one step`, async (t) => {
      const editor = await open(t);
      await editor.start("ab|cd", 6);
      await editor.paste(FAMILY.repeat(3));
      t.deepEqual([await editor.state(), await editor.cuts()], [`ab${FAMILY.repeat(2)}|cd`, [FAMILY]]);

      await editor.start("ab|cd", 9);
      await editor.pasteHtml("<p>X<b>Y</b></p><p><b>कि👍🏽!</b>?</p>");
      t.is(await editor.doc(), 'doc(paragraph("abX", bold("Y")), paragraph(bold("कि👍🏽"), "cd"))');
      t.deepEqual([await editor.state(), await editor.cuts()], ["abXY\nकि👍🏽|cd", ["!?"]]);
      await editor.undo();
      t.is(await editor.state(), "ab|cd");
      await editor.redo();
      t.is(await editor.value(), "abXY\nकि👍🏽cd");

      await editor.start("|", 6);
      await editor.pasteHtml("<ul><li>one</li><li>two</li><li>six</li></ul>");
      t.regex(
        await editor.doc(),
        /^doc\(bulletList\(listItem\(paragraph\("one"\)\), listItem\(paragraph\("tw"\)\)\)/,
      );
      t.deepEqual([await editor.state(), await editor.cuts()], ["one\ntw|", ["o\nsix"]]);
    });

    test(`${kind}: a drop is shortened where it lands, and a move loses nothing`, async (t) => {
      const editor = await open(t);
      await editor.start("abc|");
      await editor.drop("WXYZ", 1);
      t.deepEqual([await editor.state(), await editor.cuts()], ["a[WX]bc", ["YZ"]]);

      await editor.start("abc|");
      await editor.page.evaluate("other.focus(); other.select()");
      await editor.dragFrom("#other", 1);
      t.deepEqual([await editor.value(), await editor.page.evaluate("other.value")], ["aotbc", "other"]);

      // WebKitGTK takes the pointer's first move for a new selection.
      if (browser === "WebKit") return;
      await editor.start("[abc]defgh");
      await editor.dragFrom("#field", 8);
      t.deepEqual([await editor.value(), await editor.cuts()], ["defghabc", []]);
    });

    test(`${kind}: a composition runs over freely, and is trimmed when it commits`, async (t) => {
      const editor = await open(t);
      await editor.start("a[b]cd");
      await editor.page.evaluate("var ends = 0; addEventListener('compositionend', () => ends++)");
      for (const text of ["ni", "nihao", "nihaoma"]) {
        await editor.compose(text);
        t.is(await editor.value(), `a${text}cd`);
      }
      t.is(await editor.page.evaluate("ends"), 0);
      await editor.commit("你好吗");
      t.deepEqual(
        [await editor.state(), await editor.shown(), await editor.cuts()],
        ["a你好|cd", "a你好cd", ["吗"]],
      );
      await editor.undo();
      t.is(await editor.value(), "abcd");
      await editor.redo();
      t.is(await editor.value(), "a你好cd");

      await editor.start("abcde|");
      await editor.compose("ni");
      await editor.compose("nihao");
      await editor.commit("你好");
      t.deepEqual(
        [await editor.state(), await editor.shown(), await editor.cuts()],
        ["abcde|", "abcde", ["你好"]],
      );

      await editor.start("ab|c");
      await editor.commit("😀😁😂");
      t.deepEqual([await editor.state(), await editor.cuts()], ["ab😀😁|c", ["😂"]]);

      await editor.start("abc|");
      await editor.compose("nihao");
      await editor.page.click("#other");
      await editor.page.waitFor("editorCountdown(view.state).ok");
      t.is(await editor.value(), "abcni");
    });

    test(`${kind}: a click that commits a composition does not submit it cut, and the next click does`, async (t) => {
      const editor = await open(t);
      await editor.start("abc|");
      await editor.compose("nihao");
      await editor.click("#send");
      t.deepEqual(await editor.page.evaluate("[sent, view.hasFocus(), cuts.at(-1)]"), [[], true, "hao"]);
      await editor.click("#send");
      await editor.start("abc|");
      await editor.compose("de");
      await editor.click("#send");
      t.deepEqual(await editor.page.evaluate("sent"), ["abcni", "abcde"]);
    });

    test(`${kind}: nor does a handler that posts at a click get it cut`, async (t) => {
      const editor = await open(t);
      await editor.start("abc|");
      await editor.page.evaluate(
        "send.type = 'button'; send.onclick = () => sent.push(documentText(view.state.doc))",
      );
      await editor.compose("nihao");
      await editor.click("#send");
      t.deepEqual(await editor.page.evaluate("[sent, view.hasFocus()]"), [[], true]);
      await editor.click("#send");
      t.deepEqual(await editor.page.evaluate("sent"), ["abcni"]);
    });

    test(`${kind}: a drop whose source allows only a move goes in whole, as overflow`, async (t) => {
      const editor = await open(t);
      await editor.start("abc|");
      await editor.drop("WXYZ", 1, "move");
      t.deepEqual(
        [await editor.value(), await editor.overflow(), await editor.cuts()],
        ["aWXYZbc", "bc", []],
      );
    });

    test(`${kind}: text that is dragged from a Tiptap editor is whole here or there`, async (t) => {
      const editor = await open(t);
      await editor.start("abc|");
      await editor.page.evaluate("startSource('WXYZ')");
      await editor.dragFrom("#apart", 1);
      // Tiptap deletes it on a timer, and only for another of its kind.
      await editor.page.evaluate("new Promise((resolve) => setTimeout(resolve, 50))");
      const isDeleted = (await editor.page.text("#apart")) !== "WXYZ";
      t.deepEqual(
        [await editor.value(), isDeleted, await editor.cuts()],
        kind === "Tiptap" ? ["aWXYZbc", true, []] : ["aWXbc", false, ["YZ"]],
      );
    });

    test(`${kind}: a pasted link that shows its URL goes in whole or not at all`, async (t) => {
      const editor = await open(t);
      await editor.start("|", 22);
      await editor.pasteHtml(`See <a href="${URL}">${URL}</a>`);
      t.deepEqual([await editor.value(), await editor.cuts()], ["See ", [URL]]);
    });

    test(`${kind}: overflow is marked, and can be edited down`, async (t) => {
      const editor = await open(t);
      await editor.start("abcde👍🏽fg|");
      t.is(await editor.overflow(), "👍🏽fg");
      await editor.press("x", "Backspace");
      t.deepEqual([await editor.overflow(), await editor.cuts()], ["👍🏽f", ["x"]]);

      await editor.start("abcd|", 5, { mode: "report" });
      await editor.type("ef");
      await editor.compose("ni");
      await editor.compose("nihao");
      await editor.commit("你好");
      t.deepEqual(
        [await editor.state(), await editor.overflow(), await editor.cuts()],
        ["abcdef你好|", "f你好", []],
      );
    });

    test(`${kind}: a spelling correction is all or nothing`, async (t) => {
      const editor = await open(t);
      await editor.start("a teh|", 6);
      // The browser's spelling menu cannot be driven, so this is what it does.
      const correct = (word) =>
        editor.page.evaluate((word) => {
          const { dom } = window.view;
          dom.dispatchEvent(new InputEvent("beforeinput", { inputType: "insertReplacementText" }));
          dom.firstChild.firstChild.replaceData(2, 3, word);
        }, word);
      await correct("tether");
      t.deepEqual([await editor.value(), await editor.shown()], ["a teh", "a teh"]);
      await correct("them");
      t.is(await editor.value(), "a them");
    });

    test(`${kind}: two Yjs documents stay equal, and neither cuts the other's text`, async (t) => {
      const editor = await open(t);
      const { evaluate } = editor.page;
      const peerTypes = (text, at) => evaluate(`peer.dispatch(peer.state.tr.insertText("${text}", ${at}))`);
      async function bothHold(text) {
        const [ours, theirs, ...shared] = await evaluate(
          "[view, peer].map(({ state }) => documentText(state.doc)).concat(link.docs.map((doc) => doc.getXmlFragment('default').toString()))",
        );
        t.deepEqual(
          [ours, theirs, ...shared],
          [text, text, ...shared.map(() => `<paragraph>${text}</paragraph>`)],
        );
      }

      await editor.start("ab|", 5, { isShared: true });
      await evaluate("link.isPaused = true");
      await editor.type("cdef");
      await peerTypes("WXYZ", 1);
      await evaluate("link.resume()");
      await bothHold("WXYabcde");
      t.deepEqual([await editor.overflow(), await editor.cuts()], ["cde", ["f", "Z"]]);
      await editor.press("x", "Backspace");
      await bothHold("WXYabcd");

      await editor.start("ab|c", 6, { isShared: true });
      await editor.compose("n");
      await peerTypes("X", 1);
      await editor.compose("nihaoma");
      await editor.commit("你好吗");
      await bothHold("Xab你好c");

      // Yjs ends an undo step at any pause, which this stands for.
      await editor.start("ab|c", 5, { isShared: true });
      const pause = () => evaluate("skipped += 1000");
      await editor.compose("nihaoma");
      await pause();
      await editor.commit("你好吗");
      await bothHold("ab你好c");
      await pause();
      await editor.compose("a");
      await editor.commit("啊");
      await editor.undo();
      await bothHold("abc");
      await editor.redo();
      await bothHold("ab你好c");
    });

    if (kind !== "Tiptap") continue;

    test("Tiptap: a pasted URL, which it makes a link, goes in whole or not at all", async (t) => {
      const editor = await open(t);
      for (const [text, max, kept, dropped] of [
        [URL, 22, "", URL],
        [`See ${URL} now`, 24, "See ", `${URL} now`],
        [`${URL} now`, 25, `${URL} n`, "ow"],
      ]) {
        await editor.start("|", max);
        await editor.paste(text);
        t.deepEqual([await editor.value(), await editor.cuts()], [kept, [dropped]]);
      }
      t.deepEqual(await editor.page.evaluate("Array.from(document.links, (a) => [a.href, a.text])"), [
        [URL, URL],
      ]);
    });

    test("Tiptap: mentions, tables, input rules and setContent", async (t) => {
      const editor = await open(t);
      const command = (call) => editor.page.evaluate(`view.dom.editor.commands.${call}`);
      const mention =
        "insertContentAt({ from: 3, to: 5 }, [{ type: 'mention', attrs: { id: 'Zoë' } }, { type: 'text', text: ' ' }])";
      for (const [max, text, dropped] of [
        [5, "a @Z", "@Zoë "],
        [6, "a @Zoë", " "],
      ]) {
        await editor.start("a @Z|", max);
        await command(mention);
        t.deepEqual([await editor.value(), await editor.cuts()], [text, [dropped]]);
      }

      await editor.start("ab|cd", 14);
      await editor.pasteHtml("<table><tr><td>A<td>B<tr><td>CCCC<td>D<tr><td>E<td>F</table>");
      t.is(await editor.value(), "ab\nA\nB\nCCC\n\ncd");
      t.deepEqual(
        await editor.page.evaluate("Array.from(view.dom.querySelectorAll('tr'), (row) => row.cells.length)"),
        [2, 2],
      );
      await editor.undo();
      t.is(await editor.value(), "abcd");

      await editor.start("|", 3);
      await editor.type("- abcd");
      t.is(await editor.doc(), 'doc(bulletList(listItem(paragraph("abc"))), paragraph)');
      await editor.cuts();
      await command("setContent('<h1>abcdef</h1>')");
      t.deepEqual(
        [await editor.value(), await editor.overflow(), await editor.cuts()],
        ["abcdef", "def", []],
      );
    });
  }

  test("the guide's Tiptap editor counts and limits", async (t) => {
    const page = await openPage(t, '<div id="field"></div><p id="counter"></p>');
    await page.addScript(
      bundle(`${recipe("docs/editors.md", "createEditor")}; window.editor = createEditor(field, counter)`),
    );
    await page.waitFor("counter.textContent === '300 left'");
    await page.evaluate(`editor.commands.setContent("${"a".repeat(298)}"); editor.commands.focus("end")`);
    await page.waitFor("editor.isFocused");
    await page.type("b");
    t.is(await page.text("#counter"), "1 left");
    await page.type("cd");
    t.deepEqual(
      [await page.evaluate("editor.getText().slice(-3)"), await page.text("#counter")],
      ["abc", "Some text did not fit"],
    );
  });
});
