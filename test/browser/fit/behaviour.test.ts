// When labels are fitted, whom they tell, and what they leave behind.

import test from "ava";
import { inEachBrowser } from "../support/browsers.ts";
import { countLayouts, TEXTS, withJudge } from "./support.ts";

const NAME = "Quarterly report of the northern office.pdf";
const ROWS = (count) =>
  `<main style="width: 150px">${"<p></p>".repeat(count)}</main><script>NAME = "${NAME}"</script>`;

inEachBrowser(test, (test, openPlain, browser) => {
  const open = withJudge(openPlain);

  test("every frame of a resize is fitted before it is painted, and the page's own observers see no loop", async (t) => {
    const page = await open(t, `${ROWS(3)}${"<div>".repeat(5)}<hr>`);
    const faults = await page.evaluate(async () => {
      const text = "Quarterly report of the northern office 👨‍👩‍👧 with all of its notes 報告書.pdf";
      const faults = [];
      const judge = () => faults.push(...$$("p").map((row, index) => fault(row, text, { lines: index + 1 })));
      for (const [index, row] of $$("p").entries()) fitText(row, text, { lines: index + 1 });
      await painted();
      // A deeper element that an observer resizes is reported after all other observers, and before the paint.
      new ResizeObserver(() => $("hr").style.setProperty("width", $("main").style.width)).observe($("main"));
      new ResizeObserver(judge).observe($("hr"));
      for (let width = 40; width < 700; width += 11) {
        await new Promise(requestAnimationFrame);
        $("main").style.width = `${width}px`;
      }
      await painted();
      return faults;
    });
    t.true(faults.length >= 180);
    t.deepEqual(faults.filter(Boolean), []);
  });

  test("a label can be made inside the page's own observer", async (t) => {
    const page = await open(t, ROWS(1));
    const found = await page.evaluate(async () => {
      $("p").style.height = "30px";
      await new Promise((resolve) =>
        new ResizeObserver(() => resolve(fitText($("p"), NAME))).observe($("p")),
      );
      await painted();
      return fault($("p"), NAME);
    });
    t.falsy(found);
  });

  test("onFit is told of the first fit and of each change, and of nothing else", async (t) => {
    const page = await open(t, ROWS(1));
    const told = await page.evaluate(async () => {
      const told = [];
      const onFit = ({ text, isCut }) => told.push([text === visibleText($("p")), isCut]);
      const { update } = fitText($("p"), gs("A"), { onFit });
      for (const step of [
        () => update("A"),
        () => $("main").style.setProperty("width", "160px"),
        () => [update("B"), update(NAME)],
        () => $("main").style.setProperty("width", "700px"),
        () => update(""),
      ]) {
        await painted();
        step();
      }
      await painted();
      return told;
    });
    t.deepEqual(
      told,
      [false, true, false, false].map((isCut) => [true, isCut]),
    );
  });

  test("a button that onFit shows may take room from its own label and from others", async (t) => {
    const page = await open(
      t,
      `<main style="display: grid; grid-template-columns: 1fr auto; width: 700px">
      <p></p><button hidden>Show more</button><p style="grid-column: 1"></p></main>`,
    );
    const faults = await page.evaluate(async (name) => {
      const [first, second] = $$("p");
      fitText(first, name, { onFit: ({ isCut }) => $("button").toggleAttribute("hidden", !isCut) });
      fitText(second, TEXTS.Latin);
      await painted();
      $("main").style.width = "250px";
      await painted();
      const own = fault(first, name);
      await painted();
      return [$("button").hidden, own, fault(second, TEXTS.Latin)];
    }, NAME);
    t.deepEqual(faults, [false, null, null]);
  });

  test("a label whose room did not change is not measured again", async (t) => {
    const page = await open(t, ROWS(2));
    const calls = await page.evaluate(async () => {
      const calls = [0, 0];
      $("p").style.width = "100px";
      for (const [index, row] of $$("p").entries())
        fitText(row, NAME, { shorten: (text, count) => ++calls[index] && truncate(text, count) });
      await null;
      calls.fill(0);
      for (const style of ["width: 150px", "display: none", "width: 200px", "width: 200px; padding: 9px"]) {
        $("main").style.cssText = style;
        await painted();
      }
      return calls;
    });
    t.is(calls[0], 0);
    t.true(calls[1] > 0);
  });

  test("a callback that throws is reported once, and stops no other label", async (t) => {
    const page = await open(t, ROWS(5));
    const seen = await page.evaluate(async () => {
      const rows = $$("p");
      const told = [];
      fitText(rows[0], NAME, { onFit: () => truncate("a", -1) });
      fitText(rows[1], NAME, { shorten: () => truncate("a", -2) });
      fitText(rows[2], NAME, { shorten: () => 7 });
      fitText(rows[3], NAME, { onFit: ({ isCut }) => told.push(isCut) });
      fitText(rows[4], NAME, { shorten: (text, count) => (count === Infinity ? text : 8) });
      await painted();
      await painted();
      const failed = [rows[1], rows[4]].flatMap((row) => [visibleText(row), row.scrollWidth]);
      return [told, fault(rows[0], NAME), fault(rows[3], NAME), ...failed];
    });
    t.deepEqual(seen, [[true], null, null, NAME, 150, NAME, 150]);
    const errors = await page.takeErrors();
    t.deepEqual(errors.map((error) => error.split("got ")[1]).sort(), ["-1", "-2", "7", "8"]);
  });

  test("a callback may update or destroy a label", async (t) => {
    const page = await open(t, ROWS(3));
    const seen = await page.evaluate(async () => {
      const rows = $$("p");
      const first = fitText(rows[0], NAME, { onFit: () => [first.update("Short"), second.destroy()] });
      const second = fitText(rows[1], NAME, { onFit: () => console.error("told after destroy") });
      const third = fitText(rows[2], NAME, {
        shorten: (text, count) => (count === Infinity ? text : (third.destroy() ?? "")),
      });
      await painted();
      return [rows[0].textContent, rows[1].outerHTML, rows[2].outerHTML];
    });
    t.deepEqual(seen, ["Short", `<p>${NAME}</p>`, `<p>${NAME}</p>`]);
  });

  test("the title is the whole text while it is cut, unless the page has one", async (t) => {
    const page = await open(t, ROWS(4));
    const titles = await page.evaluate(async () => {
      const rows = $$("p");
      rows[1].title = "Mine";
      const labels = rows.map((row, index) => fitText(row, NAME, { tooltip: index !== 2 }));
      const titles = [];
      const note = async () =>
        titles.push(await painted().then(() => rows.map((row) => row.getAttribute("title"))));
      await note();
      rows[3].title = "Later";
      for (const text of [`${NAME}!`, "Short"]) {
        for (const label of labels) label.update(text);
        await note();
      }
      return titles;
    });
    t.deepEqual(titles, [
      [NAME, "Mine", null, NAME],
      [`${NAME}!`, "Mine", null, "Later"],
      [null, "Mine", null, "Later"],
    ]);
  });

  test("the text is never parsed as HTML", async (t) => {
    const page = await open(t, ROWS(1));
    const seen = await page.evaluate(async () => {
      const text = "<b>&amp;</b> <i>and more than has room</i>";
      const label = fitText($("p"), text);
      await null;
      const found = fault($("p"), text);
      label.destroy();
      return [found, $("b, i"), $("p").textContent === text];
    });
    t.deepEqual(seen, [null, null, true]);
  });

  test("destroy leaves the whole text and the element's own styles, and a new label replaces the old", async (t) => {
    const page = await open(t, ROWS(1));
    const seen = await page.evaluate(async () => {
      $("p").setAttribute("style", "color:red");
      const old = fitText($("p"), TEXTS.Latin);
      await painted();
      const label = fitText($("p"), NAME);
      old.update("Old");
      old.destroy();
      await painted();
      const found = fault($("p"), NAME);
      label.update(`${NAME}!`);
      label.destroy();
      label.update("Late");
      $("main").style.width = "90px";
      await painted();
      return [found, $("p").outerHTML];
    });
    t.deepEqual(seen, [null, `<p style="color:red">${NAME}!</p>`]);
  });

  test("bad arguments are refused at once, and leave the label that was there", async (t) => {
    const page = await open(t, `${ROWS(1)}<svg><text /></svg>`);
    const { errors, text } = await page.evaluate(() => {
      const label = fitText($("p"), "Kept");
      const errors = [
        () => fitText(null, "a"),
        () => fitText($("p"), 7),
        () => fitText($("p"), "a", { line: 2 }),
        () => fitText($("p"), "a", { lines: 0 }),
        () => fitText($("p"), "a", { width: -1 }),
        () => fitText($("p"), "a", { position: "left" }),
        () => fitText($("p"), "a", { shorten: 3 }),
        () => fitText($("p"), "a", { onFit: null }),
        () => fitText($("text"), "a"),
        () => fitText($("text"), "a", { width: 9, lines: 2 }),
        () => label.update(undefined),
      ].map((call) => {
        try {
          return call();
        } catch ({ name, message }) {
          return `${name}: ${message.split(" must")[0]}`;
        }
      });
      return { errors, text: $("p").textContent };
    });
    t.is(text, "Kept");
    t.deepEqual(errors, [
      "TypeError: element",
      "TypeError: text",
      "TypeError: a key of options",
      "RangeError: lines",
      "RangeError: width",
      "RangeError: position",
      "TypeError: shorten",
      "TypeError: onFit",
      "TypeError: width in SVG",
      "RangeError: lines in SVG",
      "TypeError: text",
    ]);
  });

  // Only Chromium tells its count of layouts and its accessibility tree, and collects garbage when asked.
  if (browser !== "Chromium") return;

  test("1,000 labels take at most 5 layouts, at first and on a resize, however uneven their text", async (t) => {
    const page = await open(t, ROWS(1000));
    const first = await countLayouts(page, () => {
      const uneven = [
        "i".repeat(60) + "Ｗ".repeat(200),
        "W".repeat(9) + "\u200b".repeat(500) + "W".repeat(30),
      ];
      const texts = [...Object.values(TEXTS).map((text) => truncate(text, 120)), ...uneven];
      const kinds = [{}, { position: "middle" }, { position: "start" }, { boundary: wordEnds }];
      for (const [index, row] of $$("p").entries())
        fitText(row, texts[index % 7].slice(index % 3), kinds[index % 4]);
    });
    const resized = await countLayouts(page, '$("main").style.width = "330px"');
    t.log({ first, resized });
    t.true(first > 1 && first <= 5 && resized > 1 && resized <= 5);
  });

  test("a screen reader gets the whole text, once", async (t) => {
    const page = await open(t, `${ROWS(3)}<svg><text y=20 /></svg>`);
    await page.evaluate(() => {
      for (const [index, row] of $$("p").entries())
        fitText(row, index ? NAME : "Short", { lines: index || 1 });
      fitText($("text"), TEXTS.Hindi, { width: 80 });
      return painted();
    });
    const tree = await page.driver.tab.accessibility.snapshot({ interestingOnly: false });
    const spoken = (node) =>
      ["StaticText", "image"].includes(node.role) && node.name
        ? [node.name]
        : (node.children ?? []).flatMap(spoken);
    t.deepEqual(spoken(tree), ["Short", NAME, NAME, TEXTS.Hindi]);
  });

  test("nothing is kept after destroy", async (t) => {
    const page = await open(t, ROWS(0));
    await page.evaluate(async () => {
      window.references = [];
      for (const wait of [() => {}, async () => {}, painted]) {
        const element = $("main").appendChild(document.createElement("p"));
        const onFit = () => {};
        const label = fitText(element, NAME, { onFit });
        references.push(new WeakRef(element), new WeakRef(onFit));
        const waiting = wait();
        if (waiting) await waiting;
        label.destroy();
        element.remove();
      }
      await painted();
    });
    const session = await page.driver.tab.createCDPSession();
    await session.send("HeapProfiler.collectGarbage");
    t.deepEqual(
      await page.evaluate("references.map((reference) => !reference.deref())"),
      Array(6).fill(true),
    );
  });
});
