// A cut label is one text to its reader, who finds it, copies it, hears it and sees it once.

import test from "ava";
import { onEachDesktop } from "../support/bound-field.ts";
import { inEachBrowser } from "../support/browsers.ts";
import { copy, findInPage } from "../support/gestures.ts";
import { doubleClick, sweep } from "../support/mouse.ts";
import { TEXTS, withJudge } from "./support.ts";

const NAME = "Quarterly report of the northern office, final v2.pdf";

const LABELS = `<style>main > * { display: block; width: 170px }</style>
  <main><a id=one href=#></a><p id=two></p><button id=marked></button></main>`;

function fitLabels(name) {
  fitText($("#one"), name, { position: "middle" });
  fitText($("#two"), name, { lines: 2 });
  fitText($("#marked"), highlight(name, "Quarterly"), { position: "middle" });
  return painted().then(() => $$("main > *").every((label) => visibleText(label).includes("…")));
}

onEachDesktop(test, (test, openPlain) => {
  const open = withJudge(openPlain);

  test("the find bar hits a cut label and a clamp once each", async (t) => {
    const page = await open(
      t,
      `${LABELS}<div id=card style="width: 170px">${NAME}</div><p id=last>Quarterly</p>`,
    );
    await page.evaluate("clampLines(card, { lines: 1 })");
    t.true(await page.evaluate(fitLabels, NAME));
    t.deepEqual((await findInPage(page, "Quarterly")).sort(), ["card", "last", "marked", "one", "two"]);
  });

  test("a copy and the accessible name are the whole text", async (t) => {
    const page = await open(t, `${LABELS}<a id=card href=# style="display: block; width: 170px">${NAME}</a>`);
    await page.evaluate("clampLines(card, { lines: 1 })");
    t.true(await page.evaluate(fitLabels, NAME));
    for (const selector of ["#one", "#two", "#card"]) {
      await page.evaluate((selector) => getSelection().selectAllChildren($(selector)), selector);
      t.is((await copy(page)).trim(), NAME, selector);
    }
    for (const selector of ["#one", "#marked", "#card"])
      t.true(await page.driver.isNamed(selector, NAME), selector);
  });

  test("a drag or a double click takes all of a cut label, and a click none", async (t) => {
    const page = await open(t, `<p id=before>Before</p>${LABELS}<aside></aside><p id=after>After</p>`);
    await page.evaluate((name) => {
      $("main").innerHTML = "<p id=one></p><p id=two></p><p id=marked></p>";
      const inShadow = $("aside").attachShadow({ mode: "closed" }).appendChild(document.createElement("div"));
      inShadow.style.width = "170px";
      fitText(inShadow, name, { position: "start" });
    }, NAME);
    t.true(await page.evaluate(fitLabels, NAME));
    const copied = async () => {
      const text = await copy(page);
      await page.evaluate("getSelection().removeAllRanges()");
      return text.trim().replace(/\s+/g, " ");
    };
    for (const label of ["#one", "#two", "#marked", "aside"]) {
      await doubleClick(page, [label, 30]);
      if (label !== "aside") t.is(await page.evaluate("String(getSelection()).trim()"), NAME, label);
      t.is(await copied(), NAME, label);
      await sweep(page, [label, 120], [label, 40]);
      t.is(await copied(), NAME, label);
    }
    await sweep(page, ["#before", 1], ["#one", 100]);
    t.is(await copied(), `Before ${NAME}`);
    await sweep(page, ["#marked", 60], ["#two", 60]);
    t.is(await page.evaluate("getSelection().direction"), "backward");
    t.is(await copied(), `${NAME} ${NAME}`);
    await page.click("#one");
    t.is(await page.evaluate("String(getSelection())"), "");
  });

  test("a selection by key is copied whole, and a label that fits or cannot be selected is left alone", async (t) => {
    const page = await open(t, `${LABELS}<p id=fits></p>`);
    await page.evaluate(fitLabels, NAME);
    await page.evaluate((name) => {
      fitText($("#fits"), name);
      const text = document.createTreeWalker($("#two"), NodeFilter.SHOW_TEXT).nextNode();
      getSelection().setBaseAndExtent(text, 1, text, 2);
    }, NAME);
    await page.press("Shift+ArrowRight");
    t.is((await copy(page)).trim(), NAME);
    await doubleClick(page, ["#fits", 30]);
    t.is((await copy(page)).trim(), "Quarterly");
    await page.evaluate(() => {
      getSelection().removeAllRanges();
      $("main").style.cssText = "-webkit-user-select: none; user-select: none";
    });
    await doubleClick(page, ["#two", 30]);
    t.is(await page.evaluate("String(getSelection())"), "");
  });

  test("what shorten never shows is in no title, copy or markup, cut or not", async (t) => {
    const page = await open(t, '<p style="width: 170px"></p><p></p><svg><text y=20 /></svg>');
    const whole = "https://db.example/reports/northern-office";
    const seen = await page.evaluate(async (whole) => {
      const url = whole.replace("//", "//ana:secret@");
      const shorten = shortenUrl;
      const told = [];
      const labels = $$("p").map((row) =>
        fitText(row, url, { shorten, onFit: ({ isCut }) => told.push(isCut) }),
      );
      fitText($("text"), url, { shorten, width: 170 });
      const markup = [document.body.innerHTML];
      await painted();
      markup.push(document.body.innerHTML);
      labels[1].destroy();
      getSelection().selectAllChildren($("p"));
      return [told, $("p").title, $("text title").textContent, $$("p")[1].innerHTML, /secret/.test(markup)];
    }, whole);
    t.deepEqual(seen, [[true, false], whole, whole, whole, false]);
    t.is((await copy(page)).trim(), whole);
    await doubleClick(page, ["p", 30]);
    t.is((await copy(page)).trim(), whole);
    await page.evaluate(() => {
      getSelection().removeAllRanges();
      document.body.insertAdjacentHTML("beforeend", "<p id=first>secret</p><p id=last>secret</p>");
    });
    t.deepEqual((await findInPage(page, "secret")).sort(), ["first", "last"]);
  });

  test("a label is selected whole where getComposedRanges is missing, or is as in Safari 17", async (t) => {
    const withOldRanges = () => {
      const { getComposedRanges } = Selection.prototype;
      Selection.prototype.getComposedRanges = function (...shadowRoots) {
        return getComposedRanges.call(this, { shadowRoots });
      };
    };
    for (const change of ["delete Selection.prototype.getComposedRanges", withOldRanges]) {
      const page = await open(t, LABELS);
      await page.evaluate(change);
      await page.evaluate(fitLabels, NAME);
      await doubleClick(page, ["#two", 30]);
      t.is((await copy(page)).trim(), NAME);
    }
  });

  test("a label's text is the whole once, in little markup", async (t) => {
    const page = await open(t, LABELS);
    await page.evaluate(fitLabels, NAME);
    for (const [text, bytes] of await page.evaluate(
      '$$("main > *").map((label) => [label.textContent, new Blob([label.outerHTML]).size])',
    )) {
      t.is(text, NAME);
      t.true(bytes < 1000, `${bytes}`);
    }
  });

  test("a label takes its text's direction, unless it has a dir, and keeps the page's alignment", async (t) => {
    const page = await open(t, '<main style="width: 200px"></main>');
    const seen = await page.evaluate(
      async (texts) => {
        /** The side where the text starts, and the side of the room that it keeps to. */
        async function sides(text, pageDirection, attributes, lines) {
          $("main").dir = pageDirection;
          $("main").innerHTML = `<p ${attributes}></p>`;
          fitText($("p"), text, {
            lines,
            shorten: (text, count) =>
              count === Infinity ? text : truncate(text, Math.min(count, 9), { ellipsis: "…" }),
          });
          await null;
          const drawn = $$("p *").find(
            (part) => drawnBy(part).endsWith("…") && part.checkVisibility({ visibilityProperty: true }),
          );
          const range = new Range();
          if (!drawn) range.selectNode(document.createTreeWalker($("p"), NodeFilter.SHOW_TEXT).nextNode());
          const [{ left, right }, room] = [drawn ?? range, $("p")].map((part) =>
            part.getBoundingClientRect(),
          );
          const side = Math.round(Math.sign(Math.round((left - room.left - (room.right - right)) / 4)));
          const { direction } = getComputedStyle(drawn ?? range.startContainer);
          return `${direction} ${["left", "centre", "right"][side + 1]}`;
        }
        const seen = {};
        for (const [script, long] of Object.entries(texts))
          for (const page of ["ltr", "rtl"])
            for (const attributes of ["", "dir=rtl", "dir=auto", 'style="text-align: center"']) {
              const all = new Set();
              for (const text of [long, long.slice(0, 7)])
                for (const lines of [1, 2]) all.add(await sides(text, page, attributes, lines));
              seen[`${script} in ${page}`] = [...(seen[`${script} in ${page}`] ?? []), ...all];
            }
        return seen;
      },
      { Latin: TEXTS.Latin, Arabic: TEXTS.Arabic },
    );
    t.deepEqual(seen, {
      "Latin in ltr": ["ltr left", "rtl right", "ltr left", "ltr centre"],
      "Latin in rtl": ["ltr right", "rtl right", "ltr left", "ltr centre"],
      "Arabic in ltr": ["rtl left", "rtl right", "rtl right", "rtl centre"],
      "Arabic in rtl": ["rtl right", "rtl right", "rtl right", "rtl centre"],
    });
  });

  test("a sentence that starts with an isolated name keeps the page's direction", async (t) => {
    const page = await open(t, "<p></p><div dir=rtl><p></p></div><p></p>");
    const seen = await page.evaluate(() =>
      ["\u2068محمد\u2069 sent a file", "@\u2068Ana\u2069 أرسلت ملفًا", "\u2068محمد\u2069"].map(
        (text, index) => {
          const label = $$("p")[index];
          fitText(label, text);
          return getComputedStyle(
            document.createTreeWalker(label, NodeFilter.SHOW_TEXT).nextNode().parentNode,
          ).direction;
        },
      ),
    );
    t.deepEqual(seen, ["ltr", "rtl", "rtl"]);
  });

  test("a mark in the hidden text paints nothing, and hides no selection", async (t) => {
    const style = "#marked mark { color: red; background: blue; box-shadow: 0 2px red; border: solid red }";
    const page = await open(t, `<style>${style}</style>${LABELS}`);
    await page.evaluate(fitLabels, NAME);
    const seen = await page.evaluate(() => {
      const style = getComputedStyle($$("mark").find((mark) => mark.textContent));
      return [style.color, style.backgroundColor, style.borderTopColor, style.boxShadow, style.opacity];
    });
    t.deepEqual(seen, [...Array(3).fill("rgba(0, 0, 0, 0)"), "none", "1"]);
  });

  test("the whole text starts where the shown one does, so that a selection or a hit is seen", async (t) => {
    const page = await open(t, '<main style="width: 200px"><p></p><p></p></main>');
    const gaps = await page.evaluate(async () => {
      const gaps = [];
      for (const pageDirection of ["ltr", "rtl"]) {
        $("main").dir = pageDirection;
        for (const [index, text] of [TEXTS.Latin, TEXTS.Arabic].entries()) {
          const label = $$("p")[index];
          fitText(label, text);
          await painted();
          const range = new Range();
          range.selectNode(document.createTreeWalker(label, NodeFilter.SHOW_TEXT).nextNode());
          const side = ["left", "right"][index];
          gaps.push(
            Math.round(Math.abs(range.getBoundingClientRect()[side] - label.getBoundingClientRect()[side])),
          );
        }
      }
      return gaps;
    });
    t.deepEqual(gaps, [0, 0, 0, 0]);
  });

  test("labels and clamps work under a policy that allows no styles, in a shadow tree too", async (t) => {
    const page = await open(
      t,
      `<meta http-equiv=Content-Security-Policy content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'">
      <main><p></p><p></p></main><aside></aside>`,
    );
    const seen = await page.evaluate(async (name) => {
      const violations = [];
      addEventListener("securitypolicyviolation", ({ sample, effectiveDirective }) =>
        violations.push(effectiveDirective + sample),
      );
      const shadow = $("aside").attachShadow({ mode: "closed" });
      shadow.append(...$$("p").map((row) => row.cloneNode()));
      const faults = [];
      for (const [label, card] of [$$("p"), shadow.children]) {
        label.style.width = card.style.width = "150px";
        card.append(TEXTS.Latin);
        const made = [fitText(label, name, { position: "middle" }), clampLines(card, { lines: 2 })];
        await painted();
        faults.push(fault(label, name, { position: "middle" }), endingOf(card) && shownLines(card).length);
        for (const { destroy } of made) destroy();
      }
      // The policy is in force, and this is the one thing that it refuses.
      document.head.append(
        Object.assign(document.createElement("style"), { textContent: "p { color: red }" }),
      );
      while (violations.length === 0) await painted();
      return [faults, violations];
    }, NAME);
    t.deepEqual(seen, [[null, 2, null, 2], ["style-src-elem"]]);
  });
});

inEachBrowser(
  test,
  (test, openPlain, browser) => {
    if (browser === "WebKit") return;
    test("in forced colours, only the shortened text shows", async (t) => {
      const page = await withJudge(openPlain)(t, LABELS);
      t.true(await page.evaluate('matchMedia("(forced-colors: active)").matches'));
      await page.evaluate(fitLabels, NAME);
      const seen = await page.evaluate(
        (name) => [fault($("#one"), name, { position: "middle" }), fault($("#two"), name, { lines: 2 })],
        NAME,
      );
      t.deepEqual(seen, [null, null]);
    });
  },
  { forcedColors: true },
);
