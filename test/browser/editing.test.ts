// Typing, pasting, dropping and composing in a field that enforces a rule.

import test from "ava";
import { bindField, onEachDesktop } from "./support/bound-field.ts";

const FAMILY = "👨‍👩‍👧";
const ENFORCE = '{ mode: "enforce" }';

onEachDesktop(test, (test, openPage, browser) => {
  const open = async (t, options) => bindField(await openPage(t), options);

  for (const tag of ["input", "textarea"]) {
    test(`${tag}: typing stops at the limit, wherever the caret is`, async (t) => {
      const field = await open(t, { tag });
      await field.type("abcdefg");
      t.is(await field.state(), "abcde|");
      await field.press("ArrowLeft", "ArrowLeft", "x");
      t.is(await field.state(), "abc|de");
      await field.press("Backspace", "x", "y");
      t.is(await field.state(), "abx|de");
      t.deepEqual(await field.counts(), [0, 1, 2, 3, 4, 5, 4, 5]);
    });

    test(`${tag}: a paste is shortened, and what was there stays`, async (t) => {
      const field = await open(t, { tag });
      for (const [before, text, after] of [
        ["ab|cde", "XY", "ab|cde"],
        ["ab|cd", "XY", "abX|cd"],
        ["a[bc]de", "WXYZ", "aWX|de"],
        ["a[bc]de", "bcd", "abc|de"],
        ["[abcde]", FAMILY.repeat(9), `${FAMILY.repeat(5)}|`],
        ["|", FAMILY, `${FAMILY}|`],
        ["🇳🇿|🇳🇿🇳🇿🇳🇿", "🇦🇺🇸🇪", "🇳🇿🇦🇺|🇳🇿🇳🇿🇳🇿"],
        ["abcd👍|", "🏽!", "abcd👍🏽|"],
        ["a|", `b${"\u0301".repeat(40)}`, "a|"],
      ]) {
        await field.setState(before);
        await field.paste(text);
        t.is(await field.state(), after);
        t.is(await field.page.evaluate("field.getAttribute('maxlength')"), null);
      }
    });

    test(`${tag}: text from an emoji picker is shortened, and the caret follows what went in`, async (t) => {
      const field = await open(t, { tag });
      for (const [before, text, after] of [
        [`a|b${FAMILY}`, "😀😁😂", `a😀😁|b${FAMILY}`],
        [`a[b]cdef${FAMILY}`, "😀", `a|cdef${FAMILY}`],
        ["ab|cde", "😀", "ab|cde"],
      ]) {
        await field.setState(before);
        await field.commit(text);
        t.is(await field.state(), after);
      }
    });

    test(`${tag}: a composition is trimmed exactly where the browser's own boundaries differ`, async (t) => {
      const field = await open(t, { tag, rule: "{ max: { bytes: 14 } }" });
      for (const [before, text, after] of [
        ["🇳|\t", `é ${FAMILY}🇿🇳🏽`, "🇳é |\t"],
        ["|", "कि\u200d🇿\u200dش", "कि\u200d|"],
      ]) {
        await field.setState(before);
        await field.compose("xyz");
        await field.commit(text);
        t.is(await field.state(), after);
        await field.undo();
        t.is(await field.value(), before.replace("|", ""));
      }
    });

    test(`${tag}: a mark joins the last character of a full field, if the bytes allow`, async (t) => {
      const field = await open(t, { tag, rule: "{ max: { graphemes: 2, bytes: 5 } }", state: "ae|" });
      await field.type("\u0301\u0323");
      t.is(await field.state(), "ae\u0301|");
    });

    test(`${tag}: a shortened paste is one step to undo and redo`, async (t) => {
      const field = await open(t, { tag });
      await field.type("ab");
      await field.paste("WXYZ");
      await field.type("refused");
      await field.undo();
      t.is(await field.state(), "ab|");
      await field.undo();
      t.is(await field.state(), "|");
      await field.redo();
      await field.redo();
      t.is(await field.state(), "abWXY|");
    });

    test(`${tag}: a drop is shortened where it lands, and can be undone`, async (t) => {
      const field = await open(t, { tag, state: "ab[c]" });
      await field.page.focus("#other");
      await field.drop("WXYZ", 1);
      t.is(await field.state(), browser === "Firefox" ? "aWX|bc" : "a[WX]bc");
      await field.drop("!", 5);
      t.is(await field.value(), "aWXbc");
      await field.page.focus("#field");
      await field.undo();
      t.is(await field.value(), "abc");
    });

    test(`${tag}: text dragged within a field that is too long is not lost`, async (t) => {
      const field = await open(t, { tag, state: "[abc]defgh" });
      await field.dragFrom("#field", 8);
      t.is(await field.value(), "defghabc");
    });

    test(`${tag}: a move from another field that does not fit is a copy, and loses nothing`, async (t) => {
      const field = await open(t, { tag, rule: "{ max: 7 }" });
      for (const [before, after, source, cuts] of [
        ["abcdefg|", "abcdefg", "other", ["other"]],
        ["abcde|", "aotbcde", "other", ["her"]],
        ["ab|", "aotherb", "", []],
      ]) {
        await field.setState(before);
        await field.page.evaluate("other.focus(); other.select()");
        await field.dragFrom("#other", 1);
        t.deepEqual(await field.page.evaluate("[field.value, other.value]"), [after, source]);
        t.deepEqual(await field.cuts(), cuts);
      }
    });

    test(`${tag}: a move that proves too long only where it lands goes in whole`, async (t) => {
      const rule = "{ max: { words: 1 }, measures: { words: (text) => text.trim().split(' ').length } }";
      const field = await open(t, { tag, rule, state: "ab|" });
      await field.page.evaluate("other.value = 'cd '; other.focus(); other.select()");
      await field.dragFrom("#other", 1);
      t.deepEqual(await field.page.evaluate("[field.value, other.value]"), ["acd b", ""]);
      t.is(await field.message(), "Must be at most 1 word (now 2)");
    });

    test(`${tag}: a drop whose source allows only a move goes in whole`, async (t) => {
      const field = await open(t, { tag, state: "abc|" });
      await field.drop("WXYZ", 1, "move");
      // Chromium takes no such drop.
      t.deepEqual(
        [await field.value(), await field.cuts()],
        [browser === "Chromium" ? "abc" : "aWXYZbc", []],
      );
      await field.setState("abc|");
      await field.drop("WXYZ", 1);
      t.is(await field.value(), "aWXbc");
    });

    test(`${tag}: a click that commits a composition does not submit it cut, and the next click does`, async (t) => {
      const field = await open(t, { tag, state: "abc|" });
      const seen = () => field.page.evaluate("[field.value, submits, document.activeElement.id]");
      await field.compose("nihao");
      await field.click("#send");
      t.deepEqual([await seen(), (await field.cuts())[0]], [["abcni", 0, "field"], "hao"]);
      await field.click("#send");
      t.is((await seen())[1], 1);
    });

    test(`${tag}: a click submits a composition that fits, or one that was seen to be cut`, async (t) => {
      const field = await open(t, { tag, state: "abc|" });
      await field.compose("ni");
      await field.click("#send");
      t.deepEqual(await field.page.evaluate("[field.value, submits]"), ["abcni", 1]);
      await field.setState("abc|");
      await field.compose("nihaoma");
      await field.commit("你好吗");
      await field.click("#send");
      t.deepEqual(await field.page.evaluate("[field.value, submits]"), ["abc你好", 2]);
    });

    test(`${tag}: what cannot fit at all still deletes the selection, until it is undone`, async (t) => {
      const field = await open(t, { tag, rule: "{ max: { bytes: 5 } }" });
      for (const put of [field.paste, field.type, field.commit]) {
        await field.setState("a[b]cde");
        await put("👍");
        t.deepEqual([await field.state(), await field.cuts()], ["a|cde", ["👍"]]);
        await field.undo();
        t.is(await field.value(), "abcde");
      }
    });

    // Firefox sends each half of a surrogate pair as a keystroke of its own.
    test(`${tag}: an emoji that is typed goes in whole, or not at all`, async (t) => {
      const field = await open(t, { tag, rule: "{ max: 2 }" });
      await field.type(`👍${FAMILY}😀`);
      t.deepEqual([await field.state(), await field.cuts()], [`👍${FAMILY}|`, ["😀"]]);
      t.true(
        await field.page.evaluate(
          "results.every(({ issues }) => issues.every(({ code }) => code !== 'ill_formed'))",
        ),
      );
      await field.setState("a[👍]");
      await field.type("👍🏽");
      t.is(await field.state(), "a👍🏽|");
      await field.setState("|");
      await field.type("👍");
      await field.undo();
      t.is(await field.value(), "");
    });

    test(`${tag}: half of an emoji never stays, even where the rule allows one`, async (t) => {
      const field = await open(t, { tag, rule: "{ max: { bytes: 5 }, allowIllFormed: true }", state: "ab|" });
      await field.type("👍");
      t.deepEqual([await field.state(), await field.cuts()], ["ab|", ["👍"]]);
    });

    test(`${tag}: the rest of a character that was refused does not join the one before`, async (t) => {
      const field = await open(t, { tag, state: "abcd👋|" });
      await field.type(`👍🏽${FAMILY}e\u0301`);
      t.deepEqual([await field.state(), (await field.cuts()).join("")], ["abcd👋|", `👍🏽${FAMILY}e\u0301`]);
      await field.press("Backspace");
      await field.type("👋🏽");
      t.is(await field.state(), "abcd👋🏽|");
    });

    // Firefox has no such command.
    if (browser !== "Firefox") {
      test(`${tag}: two letters can change places in a full field`, async (t) => {
        const field = await open(t, { tag, state: "ab|cde" });
        if (browser === "WebKit") await field.page.evaluate("document.execCommand('transpose')");
        else await field.page.driver.tab.keyboard.press("F8", { commands: ["transpose"] });
        t.deepEqual([await field.value(), await field.cuts()], ["acbde", []]);
      });
    }

    test(`${tag}: onCut is given what each edit lost, once`, async (t) => {
      const field = await open(t, { tag });
      await field.type("abc");
      await field.paste(`d👋🏽${FAMILY}!`);
      await field.type("xy");
      await field.press("Backspace");
      await field.compose("nihaoma");
      await field.commit("你好吗");
      await field.press("Backspace");
      await field.commit("😀😁");
      await field.press("Backspace");
      await field.drop("XYZ", 1);
      t.deepEqual(await field.cuts(), [`${FAMILY}!`, "x", "y", "好吗", "😁", "YZ"]);
    });

    test(`${tag}: composition runs over freely, and is trimmed when it commits`, async (t) => {
      const field = await open(t, { tag, state: "ab|c" });
      await field.page.evaluate("window.ends = 0; field.addEventListener('compositionend', () => ends++)");
      for (const text of ["ni", "nihao", "nihaoma"]) {
        await field.compose(text);
        t.is(await field.state(), `ab${text}|c`);
      }
      t.is(await field.page.evaluate("ends"), 0);
      await field.commit("你好吗");
      t.is(await field.state(), "ab你好|c");
      t.is(await field.message(), "");
      t.is((await field.counts()).at(-1), 5);
    });

    test(`${tag}: a trimmed composition is one step to undo and redo`, async (t) => {
      const field = await open(t, { tag, state: "a[b]cd" });
      await field.compose("nihaoma");
      await field.commit("你好吗");
      await field.compose("a");
      await field.commit("啊");
      t.is(await field.state(), "a你好|cd");
      const seen = (await field.counts()).length;
      await field.undo();
      t.is(await field.value(), "abcd");
      await field.redo();
      t.is(await field.state(), "a你好|cd");
      await field.redo();
      t.is(await field.value(), "a你好cd");
      await field.undo();
      t.is(await field.value(), "abcd");
      t.deepEqual((await field.counts()).slice(seen), [4, 5, 4]);
    });

    test(`${tag}: a value that starts too long is kept, and can be shortened`, async (t) => {
      const field = await open(t, { tag, state: "abcdefgh|" });
      t.is(await field.message(), "Must be at most 5 characters (now 8)");
      await field.press("x", "Backspace");
      t.is(await field.state(), "abcdefg|");
      await field.press("Shift+ArrowLeft", "x");
      t.is(await field.state(), "abcdef|");
      await field.undo();
      t.true((await field.value()).startsWith("abcdefg"));
      await field.setState("a[bcde]fg");
      await field.paste("WXYZ");
      t.is(await field.state(), "aWX|fg");
      t.is(await field.message(), "");
    });
  }

  test("a composition that fits is left alone, and one that is cancelled leaves nothing", async (t) => {
    const field = await open(t, { state: "abc|" });
    await field.compose("nihao");
    await field.compose("");
    t.is(await field.state(), "abc|");
    await field.compose("nihao");
    await field.commit("你好");
    t.is(await field.state(), "abc你好|");
  });

  test("a composed mark that is refused leaves its letter", async (t) => {
    const field = await open(t, { rule: "{ max: { bytes: 3 } }", state: "ae|b" });
    await field.compose("\u0301");
    await field.commit("\u0301");
    t.is(await field.state(), "ae|b");
  });

  test("leaving the field commits and trims, and touches no other field", async (t) => {
    const field = await open(t, { state: "abc|" });
    await field.compose("nihao");
    await field.page.click("#other");
    t.is(await field.value(), "abcni");
    await field.type("!");
    t.is(await field.page.evaluate("other.value"), "other!");
  });

  test("an Enter that commits a composition does not submit it cut, and the next Enter does", async (t) => {
    const field = await open(t, { state: "abc|" });
    await field.compose("안녕하");
    await field.enter();
    t.deepEqual(await field.page.evaluate("[field.value, submits]"), ["abc안녕", 0]);
    await field.enter();
    t.is(await field.page.evaluate("submits"), 1);
  });

  for (const html of ['<button id="post" type="button">Post</button>', '<p id="post">Post</p>']) {
    test(`a handler that posts at a click on ${html} does not get a composition cut`, async (t) => {
      const field = await open(t, { state: "abc|" });
      await field.page.evaluate((html) => {
        document.body.insertAdjacentHTML("afterbegin", html);
        window.sent = [];
        window.post.onclick = () => window.sent.push(window.field.value);
      }, html);
      await field.compose("nihao");
      await field.click("#post");
      t.deepEqual(await field.page.evaluate("[field.value, sent, document.activeElement.id]"), [
        "abcni",
        [],
        "field",
      ]);
      await field.click("#post");
      t.deepEqual(await field.page.evaluate("sent"), ["abcni"]);
    });
  }

  // The desktop's input method commits after the key has been to the page, so these events are scripted.
  test("nor does a handler that posts at an Enter which comes just after the commit", async (t) => {
    const field = await open(t, { tag: "textarea", state: "abc|" });
    const sent = await field.page.evaluate(() => {
      const { field } = window;
      const sent = [];
      field.onkeydown = () => sent.push(field.value);
      const keys = [229, 13].map((keyCode) => new KeyboardEvent("keydown", { key: "Enter", keyCode }));
      field.dispatchEvent(new CompositionEvent("compositionstart"));
      field.value = "abc안녕하";
      field.dispatchEvent(new CompositionEvent("compositionend", { data: "안녕하" }));
      for (const key of keys) field.dispatchEvent(key);
      window.sent = sent;
      return sent;
    });
    t.deepEqual(sent, []);
    await field.enter();
    t.deepEqual(await field.page.evaluate("sent"), ["abc안녕"]);
  });

  test("a click in another field goes through, though it cuts a composition", async (t) => {
    const field = await open(t, { state: "abc|" });
    await field.page.evaluate("other.type = 'checkbox'; other.style.cssText = 'width: 40px; height: 40px'");
    await field.compose("nihao");
    await field.click("#other");
    t.deepEqual(await field.page.evaluate("[field.value, other.checked]"), ["abcni", true]);
  });

  test("a text input whose autocomplete names a password, an address or a number is not cut", async (t) => {
    for (const [autocomplete, value] of [
      ["new-password", "1234567"],
      ["work email", "1234567"],
      ["cc-number", "1234567"],
      ["nickname", "12345"],
    ]) {
      const field = await open(t, { attributes: `autocomplete="${autocomplete}"` });
      await field.paste("1234567");
      t.deepEqual([await field.value(), await field.submits()], [value, value.length === 5]);
    }
  });

  test("a cut adds no closer for a bidi control that it leaves open", async (t) => {
    const field = await open(t);
    await field.paste("\u2067שלום עולם\u2069");
    t.is(await field.value(), "\u2067שלום");
  });

  test("a field bound in the middle of a composition still trims it", async (t) => {
    const field = await open(t, { state: "ab|c" });
    await field.compose("nihaoma");
    await field.page.evaluate("unbind(); limitInput(field, lengthRule({ max: 5 }))");
    await field.commit("你好吗");
    t.is(await field.state(), "ab你好|c");
  });

  if (browser === "Chromium") {
    test("a commit that overflows and that swallows the mark after it is refused whole", async (t) => {
      const field = await open(t, { state: "|\u0301" });
      await field.compose("xyz");
      // Chromium replaces the mark along with the composition that it has joined, bound or not.
      await field.commit("abcdefg");
      t.is(await field.state(), "|\u0301");
    });

    // Only this driver can do as a phone's keyboard does, which takes up a word that is already there.
    async function retype({ page }, text, replacementStart, replacementEnd) {
      const session = await page.driver.tab.createCDPSession();
      const caret = { selectionStart: text.length, selectionEnd: text.length };
      await session.send("Input.imeSetComposition", { text, ...caret, replacementStart, replacementEnd });
      await session.send("Input.insertText", { text });
    }

    test("a keyboard that takes up a word again loses none of it", async (t) => {
      const field = await open(t, { state: "a cat|" });
      await retype(field, "cats", 2, 5);
      t.is(await field.state(), "a cat|");
      await retype(field, "cart", 2, 5);
      t.is(await field.state(), "a ca|t");
      t.deepEqual(await field.cuts(), ["s", "r"]);
    });

    test("a keyboard that takes up a word again can shorten a value that is too long", async (t) => {
      const field = await open(t, { state: "a kitten|" });
      await retype(field, "kitte", 2, 8);
      t.is(await field.state(), "a kitte|");
    });
  }

  test("a spelling correction is all or nothing", async (t) => {
    const field = await open(t, { state: "a [teh]" });
    // The browser's spelling menu cannot be driven, so these are the events that it fires.
    const correct = (data) =>
      field.page.evaluate((data) => {
        const init = { inputType: "insertReplacementText", data, cancelable: true };
        window.field.dispatchEvent(new InputEvent("beforeinput", init));
        window.field.setRangeText(data, 2, 5, "end");
        window.field.dispatchEvent(new InputEvent("input", init));
      }, data);
    await correct("tether");
    t.is(await field.state(), "a teh|");
    await correct("the");
    t.is(await field.state(), "a the|");
    t.deepEqual(await field.cuts(), ["tether"]);
  });

  test("where the browser ignores maxlength and execCommand, the overflow still goes", async (t) => {
    const field = await open(t, { state: "ab|cd" });
    await field.page.evaluate(`
    document.execCommand = undefined;
    document.addEventListener("beforeinput", () => field.removeAttribute("maxlength"));
  `);
    await field.paste("XYZ");
    t.is(await field.state(), "abX|cd");
    t.deepEqual(await field.counts(), [4, 5]);
  });

  test("an edit that the page cancels leaves no maxlength behind", async (t) => {
    const field = await open(t, { state: "ab|" });
    await field.page.evaluate("document.addEventListener('beforeinput', (event) => event.preventDefault())");
    await field.paste("WXYZ");
    await field.page.waitFor("!field.hasAttribute('maxlength')");
    t.is(await field.state(), "ab|");
  });

  test("the page's own maxlength is kept", async (t) => {
    const field = await open(t, { attributes: 'maxlength="50" minlength="9"' });
    await field.paste("abcdefg");
    t.is(await field.state(), "abcde|");
    t.is(await field.page.evaluate("field.getAttribute('maxlength')"), "50");
  });

  test("Enter submits from a full input, and keeps its selection", async (t) => {
    const field = await open(t, { state: "a[bc]de" });
    await field.press("Enter");
    t.is(await field.page.evaluate("submits"), 1);
    t.is(await field.state(), "a[bc]de");
  });

  test("lines pasted into an input are measured as the spaces that they become", async (t) => {
    const field = await open(t, { rule: '{ max: { bytes: 5 }, newline: "crlf" }' });
    await field.paste("a\r\nb\ncdef\n");
    t.is(await field.state(), "a b c|");
  });

  test("a textarea's line breaks are measured as the rule says", async (t) => {
    const field = await open(t, { tag: "textarea", rule: '{ max: { bytes: 8 }, newline: "crlf" }' });
    await field.paste("a\r\nb\nc\r\nd");
    await field.press("Enter");
    t.is(await field.state(), "a\nb\nc|");
    await field.press("Backspace", "Enter");
    t.is(await field.state(), "a\nb\n\n|");
  });

  test("a paste of very many lines is one edit", async (t) => {
    const field = await open(t, { tag: "textarea", rule: "{ max: 20_001 }", state: "|." });
    // WebKit reads all of a paste before it applies any limit, and takes minutes over a million lines.
    await field.paste("a👋🏽c\r\n".repeat(browser === "WebKit" ? 10_000 : 1_000_000));
    t.true((await field.state()) === `${"a👋🏽c\n".repeat(5000)}|.`);
    t.deepEqual(await field.counts(), [1, 20_001]);
  });

  test("an email input, which hides its selection, is cut where the text went in", async (t) => {
    const field = await open(t, { attributes: 'type="email" value="a@bc"', options: ENFORCE });
    for (const put of [field.type, field.commit, field.paste]) {
      await field.press("Home", "ArrowRight");
      await put("XY");
      t.deepEqual([await field.value(), await field.cuts()], ["aX@bc", ["Y"]]);
      await field.page.evaluate("field.value = 'a@bc'");
    }
  });

  // In Firefox nothing can put the caret of an email input back after a cut.
  for (const type of ["search", "url", "tel", "password", ...(browser === "Firefox" ? [] : ["email"])]) {
    test(`an input of type ${type} keeps its text, its caret and its history`, async (t) => {
      const field = await open(t, { attributes: `type="${type}" value="a@bc"`, options: ENFORCE });
      // A password takes nothing from an input method.
      const put = type === "password" ? field.type : field.commit;
      await field.press("Home", "ArrowRight");
      await put("XYZ");
      t.is(await field.value(), "aX@bc");
      await field.press("y");
      t.is(await field.value(), "aX@bc");
      await field.undo();
      t.is(await field.value(), "a@bc");
      await field.press("Home", "ArrowRight");
      await put("XYZ");
      await field.press("Backspace");
      t.is(await field.value(), "a@bc");
      await field.paste("XYZ");
      t.is(await field.value(), "aX@bc");
      await field.undo();
      // WebKit cannot undo a paste that was trimmed afterwards, but it must not mangle it.
      t.is(await field.value(), browser === "WebKit" && type === "email" ? "aX@bc" : "a@bc");
      await field.redo();
      await field.press("Home", "ArrowRight", "z", "Delete", "q");
      t.is(await field.value(), "aq@bc");
      await field.press("Control+a");
      await put("long@bc");
      t.is(await field.value(), "long@");
      t.is(Math.max(...(await field.counts())), 5);
    });
  }
});
