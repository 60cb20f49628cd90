// Drives examples/form in each browser, against its own server.

import test from "ava";
import { startExample } from "../forms/support/example.ts";
import { audit } from "./support/axe.ts";
import { onEachDesktop } from "./support/bound-field.ts";
import { paste } from "./support/gestures.ts";

const FAMILY = "👨‍👩‍👧";
const POST = "button:not([type])";
const RESET = "button[type]";

onEachDesktop(test, (test, openPage, browser) => {
  async function open(t, query = "") {
    const page = await openPage(t);
    await page.goto((await startExample(t)) + query);
    async function follow(act) {
      await page.evaluate("window.isOld = true");
      await act();
      await page.arriveAt("!window.isOld");
    }
    return {
      ...page,
      follow,
      value: (selector) => page.evaluate(`document.querySelector("${selector}").value`),
      async fill(selector, text) {
        await page.focus(selector);
        await page.press("Control+a");
        await paste(page, text);
      },
      submit: () => follow(() => page.click(POST)),
      /** Sends the form as a browser without scripts would. */
      sendUnchecked: (values) =>
        follow(() =>
          page.evaluate((values) => {
            for (const [id, value] of Object.entries(values)) document.getElementById(id).value = value;
            setTimeout(() => document.forms[0].submit());
          }, values),
        ),
    };
  }

  test("a name stops at its limit with a notice, and any 20 emoji fit", async (t) => {
    const page = await open(t);
    t.is(await page.text("#name-counter"), "20 characters left");
    await page.fill("#name", FAMILY.repeat(23));
    t.is(await page.value("#name"), FAMILY.repeat(20));
    const notice = "0 characters left. The last 3 characters did not fit.";
    t.deepEqual([await page.text("#name-counter"), await page.text("[role=status]")], [notice, notice]);
    await page.press("Home", "Delete");
    await page.waitFor("document.querySelector('[role=status]').textContent === '1 character left'");
    await page.click(RESET);
    await page.waitFor("document.querySelector('#name-counter').textContent === '20 characters left'");
  });

  test("an empty field must not be blank, by the page and by the server", async (t) => {
    const page = await open(t);
    t.is(await page.evaluate("post.validationMessage"), "Must not be blank");
    await page.sendUnchecked({ name: "Zoë" });
    t.is(await page.text("#post-error"), "Must not be blank");
  });

  test("a post that is too long or blank is kept, and not sent", async (t) => {
    const page = await open(t);
    await page.fill("#name", "Zoë");
    for (const [post, counter, invalid] of [
      ["a".repeat(143), "3 characters too many", "true"],
      [`e${"\u0301".repeat(40)}`, "1 character too many, as some take extra room", "true"],
      ["🇮🇳".repeat(141), "16 characters too many, as some take extra room", "true"],
      ["   ", "137 characters left", "false"],
    ]) {
      await page.fill("#post", post);
      t.is(await page.text("#post-counter"), counter);
      t.is(await page.evaluate("post.getAttribute('aria-invalid')"), invalid);
      await page.click(POST);
      // The browser answers a blocked submit by focusing the field at fault.
      await page.waitFor("document.activeElement.id === 'post'");
      t.is(await page.value("#post"), post);
    }
  });

  test("a textarea's LF arrives as CRLF, and the page and the server agree to the byte", async (t) => {
    const page = await open(t);
    const post = `${FAMILY.repeat(55)}\na\nb\ncd`;
    await page.sendUnchecked({ name: "Zoë", post: `${post}e` });
    t.is(await page.text("#post-error"), "Must be at most 1000 bytes (now 1001)");
    t.is(await page.text("#post-counter"), "1 character too many, as some take extra room");

    await page.fill("#post", post);
    t.is(await page.text("#post-error"), "");
    await page.submit();
    t.is(await page.text("article .hint"), "Characters: 62. Bytes stored: 1000.");
  });

  test("the server gives back what was written as text, and Reset clears it", async (t) => {
    const page = await open(t);
    const name = '"><b>\u0338a name that is far too long</b>';
    const post = "\n</textarea><b>bold</b> &amp;";
    await page.sendUnchecked({ name, post });
    t.regex(await page.text("#name-error"), /^Must be at most 20 characters/);
    t.deepEqual([await page.value("#name"), await page.value("#post")], [name, post]);

    await page.follow(() => page.click(RESET));
    t.deepEqual(
      [await page.value("#name"), await page.value("#post"), await page.text("#name-error")],
      ["", "", ""],
    );

    await page.sendUnchecked({ name: "<b>Al</b>", post });
    t.deepEqual([await page.text("h3"), await page.text(".post")], ["<b>Al</b>", post]);
    t.is(await page.evaluate("document.querySelector('b')"), null);
  });

  test("a body that is too large brings the form again, and Back brings the text", async (t) => {
    const page = await open(t);
    await page.fill("#post", "a ".repeat(10_000));
    await page.sendUnchecked({ name: "Zoë" });
    t.regex(await page.text("#form-error"), /far too long/);
    t.is(await page.text("#post-counter"), "140 characters left");
    await page.back("#form-error:empty");
    await page.waitFor("document.querySelector('#post-counter').textContent === '19860 characters too many'");
  });

  test("after Back, the same post is saved again or said to be a repeat", async (t) => {
    const page = await open(t, "?from=mail");
    t.regex(await page.text("#kept"), /Only the last 20 are kept/);
    await page.fill("#name", "Zoë");
    await page.fill("#post", "Kia ora");
    await page.submit();
    await page.back("#kept:last-child");
    await page.fill("#name", "Zoë");
    await page.fill("#post", "Kia ora");
    await page.submit();
    // Whether Back brings the old form or a new one is the browser's choice.
    const shown = await page.evaluate(
      "[...document.querySelectorAll('.notice, .post')].map((p) => p.textContent)",
    );
    t.regex(shown.join("|"), /^(Kia ora|That post was sent twice.*)\|Kia ora$/s);
  });

  // Firefox takes the page of errors out of its history once the form is sent again.
  if (browser !== "Firefox") {
    test("after Back, the server's error is not shown on text that was corrected", async (t) => {
      const page = await open(t);
      await page.sendUnchecked({ name: "Zoë", post: "a".repeat(150) });
      t.regex(await page.evaluate("document.title"), /^Error/);
      await page.fill("#post", "Kia ora");
      await page.submit();
      await page.back("[form=blank]");
      await page.waitFor("post.value === 'Kia ora' && document.querySelector('#post-error:empty') !== null");
      t.deepEqual(await page.evaluate("[document.title, post.getAttribute('aria-invalid')]"), [
        "Sign up and post",
        "false",
      ]);
    });
  }

  test("at a phone's width nothing overhangs and axe finds nothing, with a post, a notice and an error", async (t) => {
    const page = await open(t);
    await page.sendUnchecked({ name: "Zoë", post: "Kia ora" });
    await page.sendUnchecked({ name: "Zoë", post: "a".repeat(150) });
    await page.fill("#name", "a".repeat(30));
    await page.setViewport({ width: 320, height: 640 });
    t.true(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
    const { broken, kept } = await audit(page);
    t.deepEqual(broken, []);
    t.true(kept.includes("label"));
  });
});
