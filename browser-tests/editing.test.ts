// Typing, pasting, dropping and composing in a field that enforces a rule.

import test from "ava";
import { useBrowser } from "./support/browser.ts";
import { bindField } from "./support/fields.ts";

const openPage = useBrowser(test);
const open = async (t, options) => bindField(await openPage(t), options);
const FAMILY = "👨‍👩‍👧";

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
      t.is(await field.page.getAttribute("#field", "maxlength"), null);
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
    const field = await open(t, { tag, rule: { max: { bytes: 14 } } });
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
    const field = await open(t, { tag, rule: { max: { graphemes: 2, bytes: 5 } }, state: "ae|" });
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
    const field = await open(t, { tag, state: "[abc]" });
    await field.page.focus("#other");
    await field.drop("WXYZ", await field.pointAt(1));
    t.is(await field.state(), "a[WX]bc");
    await field.drop("!", await field.pointAt(5));
    t.is(await field.value(), "aWXbc");
    await field.page.focus("#field");
    await field.undo();
    t.is(await field.value(), "abc");
  });

  test(`${tag}: text dragged within a field that is too long is not lost`, async (t) => {
    const field = await open(t, { tag, state: "[abc]defgh" });
    const { mouse } = field.page;
    const [from, to] = [await field.pointAt(1), await field.pointAt(8)];
    await mouse.move(from.x, from.y);
    await mouse.down();
    // On macOS, text can be dragged only once the button has been down for 150 ms.
    await field.page.evaluate("window.pressedAt = performance.now()");
    await field.page.waitForFunction("performance.now() - pressedAt > 200");
    await mouse.move(to.x, to.y, { steps: 5 });
    await mouse.up();
    await field.page.waitForFunction("field.value !== 'abcdefgh'");
    t.is(await field.value(), "defghabc");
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
  const field = await open(t, { rule: { max: { bytes: 3 } }, state: "ae|b" });
  await field.compose("\u0301");
  await field.commit("\u0301");
  t.is(await field.state(), "ae|b");
});

test("a commit that overflows and that swallows the mark after it is refused whole", async (t) => {
  const field = await open(t, { state: "|\u0301" });
  await field.compose("xyz");
  // Chromium replaces the mark along with the composition that it has joined, bound or not.
  await field.commit("abcdefg");
  t.is(await field.state(), "|\u0301");
});

test("leaving the field commits and trims, and touches no other field", async (t) => {
  const field = await open(t, { state: "abc|" });
  await field.compose("nihao");
  await field.page.click("#other");
  t.is(await field.value(), "abcni");
  await field.type("!");
  t.is(await field.page.inputValue("#other"), "other!");
});

test("a field bound in the middle of a composition still trims it", async (t) => {
  const field = await open(t, { state: "ab|c" });
  await field.compose("nihaoma");
  await field.page.evaluate("unbind(); limitInput(field, lengthRule({ max: 5 }))");
  await field.commit("你好吗");
  t.is(await field.state(), "ab你好|c");
});

test("a keyboard that takes up a word again loses none of it", async (t) => {
  const field = await open(t, { state: "a cat|" });
  await field.recompose("cats", 2, 5);
  await field.commit("cats");
  t.is(await field.state(), "a cat|");
  await field.recompose("cart", 2, 5);
  await field.commit("cart");
  t.is(await field.state(), "a ca|t");
});

test("a keyboard that takes up a word again can shorten a value that is too long", async (t) => {
  const field = await open(t, { state: "a kitten|" });
  await field.recompose("kitte", 2, 8);
  await field.commit("kitte");
  t.is(await field.state(), "a kitte|");
});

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
  await field.page.waitForFunction("!field.hasAttribute('maxlength')");
  t.is(await field.state(), "ab|");
});

test("the page's own maxlength is kept", async (t) => {
  const field = await open(t, { attributes: 'maxlength="50" minlength="9"' });
  await field.paste("abcdefg");
  t.is(await field.state(), "abcde|");
  t.is(await field.page.getAttribute("#field", "maxlength"), "50");
});

test("Enter submits from a full input, and keeps its selection", async (t) => {
  const field = await open(t, { state: "a[bc]de" });
  await field.press("Enter");
  t.is(await field.page.evaluate("submits"), 1);
  t.is(await field.state(), "a[bc]de");
});

test("lines pasted into an input are measured as the spaces that they become", async (t) => {
  const field = await open(t, { rule: { max: { bytes: 5 }, newline: "crlf" } });
  await field.paste("a\r\nb\ncdef\n");
  t.is(await field.state(), "a b c|");
});

test("a textarea's line breaks are measured as the rule says", async (t) => {
  const field = await open(t, { tag: "textarea", rule: { max: { bytes: 8 }, newline: "crlf" } });
  await field.paste("a\r\nb\nc\r\nd");
  await field.press("Enter");
  t.is(await field.state(), "a\nb\nc|");
  await field.press("Backspace", "Enter");
  t.is(await field.state(), "a\nb\n\n|");
});

test("a paste of a million lines is one edit", async (t) => {
  const field = await open(t, { tag: "textarea", rule: { max: 20_001 }, state: "|." });
  await field.paste("a👋🏽c\r\n".repeat(1_000_000));
  t.true((await field.state()) === `${"a👋🏽c\n".repeat(5000)}|.`);
  t.deepEqual(await field.counts(), [1, 20_001]);
});

for (const type of ["search", "url", "tel", "password", "email"]) {
  test(`an input of type ${type} keeps its text, its caret and its history`, async (t) => {
    const field = await open(t, { attributes: `type="${type}" value="a@bc"` });
    await field.press("Home", "ArrowRight");
    await field.commit("XYZ");
    t.is(await field.value(), "aX@bc");
    await field.press("y");
    t.is(await field.value(), "aX@bc");
    await field.undo();
    t.is(await field.value(), "a@bc");
    await field.press("Home", "ArrowRight");
    await field.commit("XYZ");
    await field.press("Backspace");
    t.is(await field.value(), "a@bc");
    await field.paste("XYZ");
    t.is(await field.value(), "aX@bc");
    await field.undo();
    t.is(await field.value(), "a@bc");
    await field.redo();
    await field.press("Home", "ArrowRight", "z", "Delete", "q");
    t.is(await field.value(), "aq@bc");
    await field.press("ControlOrMeta+a");
    await field.commit("long@bc");
    t.is(await field.value(), "long@");
    t.is(Math.max(...(await field.counts())), 5);
  });
}
