// Labels in real layouts, with real fonts: nothing overflows, and one more cluster would.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import test from "ava";
import { inEachBrowser } from "../support/browsers.ts";
import { TEXTS, withJudge } from "./support.ts";

/** `#outer` is resized, and `#label` is fitted. */
const LAYOUTS = {
  "a padded block": '<div id=label style="padding: 0 7.3px; border: 2px solid"></div>',
  "a flex item": '<div style="display: flex; gap: 9px"><span id=label></span><button>Open</button></div>',
  "a flex item in a flex item": '<div style="display: flex"><div><div id=label></div></div><b>Open</b></div>',
  "a centred flex column":
    '<div style="display: flex; flex-direction: column; align-items: center"><p id=label></div>',
  "a grid item":
    '<div style="display: grid; grid-template-columns: 1fr auto"><div id=label></div><b>Open</b></div>',
  "a table cell": "<table><tr><td id=label><td>Open</table>",
  "a cell of a fixed table":
    '<table style="table-layout: fixed; width: 100%"><tr><td id=label><td width=40>A</table>',
  "a flex container": '<div id=label style="display: flex; align-items: center"></div>',
  "a float": '<div id=label style="float: left"></div>',
  "an inline block": '<a id=label style="display: inline-block"></a>',
  "a button": "<button id=label></button>",
  "spaced capitals":
    '<div id=label style="letter-spacing: 2.5px; word-spacing: 5px; text-transform: uppercase"></div>',
  "a scaled and turned parent":
    '<div style="transform: scale(0.37) rotate(20deg)"><div id=label></div></div>',
  "a parent scaled to nothing": '<div style="transform: scale(0)"><div id=label></div></div>',
  "a zoomed parent": '<div style="zoom: 1.5"><div id=label></div></div>',
  "a page that styles spans":
    "<style>span { padding: 9px; font-size: 30px; display: flex }</style><div id=label></div>",
};

inEachBrowser(test, (test, openPlain) => {
  const open = withJudge(openPlain);

  for (const script of Object.keys(TEXTS)) {
    test(`${script}: labels fit every width, by every kind of cut`, async (t) => {
      const page = await open(t, `<main dir=${script === "Arabic" ? "rtl" : "ltr"}></main>`);
      const { faults, distinct } = await page.evaluate(async (script) => {
        const text = TEXTS[script];
        const kinds = [
          {},
          { position: "middle" },
          { position: "start" },
          { lines: 3 },
          { lines: 2, shorten: excerpt },
        ];
        const labels = kinds.flatMap((options) =>
          Array.from({ length: 24 }, (_, index) => {
            const element = $("main").appendChild(document.createElement("div"));
            element.style.width = `${index * 17.3}px`;
            fitText(element, text, options);
            return { element, options };
          }),
        );
        await null;
        return {
          faults: labels.map(({ element, options }) => fault(element, text, options)).filter(Boolean),
          distinct: new Set(labels.map(({ element }) => visibleText(element))).size,
        };
      }, script);
      t.deepEqual(faults, []);
      t.true(distinct > 60);
    });
  }

  for (const [name, html] of Object.entries(LAYOUTS)) {
    test(`${name} shrinks and grows back`, async (t) => {
      const page = await open(t, `<div id=outer style="width: 1400px">${html}</div>`);
      for (const lines of [1, 2]) {
        const steps = await page.evaluate(async (lines) => {
          const text = "Quarterly report of the northern office, final version 2.pdf";
          fitText($("#label"), text, { lines });
          const steps = [];
          for (const width of [1400, 210, 130, 190, 1400]) {
            $("#outer").style.width = `${width}px`;
            await painted();
            steps.push({
              fault: fault($("#label"), text, { lines }) ?? $("#outer").scrollWidth > width,
              isWhole: visibleText($("#label")) === text,
            });
          }
          return steps;
        }, lines);
        t.deepEqual(
          steps.map(({ fault }) => fault),
          Array(5).fill(false),
        );
        t.deepEqual([steps[0].isWhole, steps[2].isWhole, steps[4].isWhole], [true, false, true]);
      }
    });
  }

  test("a text that is exactly as wide as its room stays whole", async (t) => {
    const page = await open(t, "<main></main>");
    const cutOnes = await page.evaluate(async () => {
      const cutOnes = [];
      for (const text of Object.values(TEXTS))
        for (let count = 1; count < 20; count++)
          for (const lines of [1, 2]) {
            const element = $("main").appendChild(document.createElement(count % 2 ? "div" : "td"));
            element.style.cssText = "width: fit-content; font-size: 13.7px; line-height: 1";
            const onFit = (result) => result.isCut && cutOnes.push(result.text);
            fitText(element, sliceGraphemes(text, 0, count), { lines, ellipsis: " (more)", onFit });
          }
      await painted();
      return cutOnes;
    });
    t.deepEqual(cutOnes, []);
  });

  test("line breaks count where the page keeps them, and are spaces on one line", async (t) => {
    const page = await open(t, '<main style="white-space: pre-wrap"><div id=a></div><div id=b></div></main>');
    const shown = await page.evaluate(async () => {
      fitText($("#a"), "one\ntwo\nthree\nfour", { lines: 2 });
      fitText($("#b"), "one\ntwo");
      await null;
      return [
        visibleText($("#a")),
        visibleText($("#b")),
        Math.round($("#a").offsetHeight / $("#b").offsetHeight),
      ];
    });
    t.deepEqual(shown, ["one\ntwo…", "one\ntwo", 2]);
  });

  test("lines: Infinity shows all, and width replaces the element's own room", async (t) => {
    const page = await open(
      t,
      '<main style="width: 200px"><div id=a></div><div id=b></div><div id=c></div></main>',
    );
    const seen = await page.evaluate(async () => {
      fitText($("#a"), TEXTS.Latin, { lines: Infinity });
      fitText($("#b"), TEXTS.Latin, { width: 90 });
      fitText($("#c"), TEXTS.Latin, { width: 400, lines: 2 });
      await null;
      return [
        visibleText($("#a")) === TEXTS.Latin && $("#a").offsetHeight > 400,
        fault($("#b"), TEXTS.Latin, { width: 90 }),
        fault($("#c"), TEXTS.Latin, { width: 400, lines: 2 }),
      ];
    });
    t.deepEqual(seen, [true, null, null]);
  });

  test("vertical text is fitted to its height", async (t) => {
    const page = await open(t, '<div id=label style="writing-mode: vertical-rl; height: 100px"></div>');
    const shown = await page.evaluate(async () => {
      fitText($("#label"), "人人生而自由在尊严和权利上一律平等", { ellipsis: "等" });
      await null;
      return visibleText($("#label"));
    });
    t.is(shown, "人人生而自等");
  });

  test("a web font that loads late, or a change of style, fits labels again", async (t) => {
    const file = execFileSync("fc-match", ["--format=%{file}", "Noto Sans Mono"], { encoding: "utf8" });
    const page = await open(
      t,
      `<main style='width: 200px; font-family: Late, "Noto Sans"'><p><p><p><p></main>`,
    );
    const steps = await page.evaluate(
      async (font) => {
        const labels = [
          [TEXTS.Latin, {}],
          [TEXTS.Latin, { lines: 3 }],
          ["little titles fill it till it tilts", {}],
          ["little titles fill it till it tilts, little titles fill it till it tilts", { lines: 2 }],
        ].map(([text, options], index) => ({ element: $$("p")[index], text, options }));
        for (const { element, text, options } of labels) fitText(element, text, options);
        const look = async () => {
          await painted();
          return {
            faults: labels.map(({ element, text, options }) => fault(element, text, options)).filter(Boolean),
            shown: labels.map(({ element }) => visibleText(element)),
          };
        };
        const first = await look();
        document.fonts.add(await new FontFace("Late", `url(data:font/ttf;base64,${font})`).load());
        const second = await look();
        $("main").style.letterSpacing = "3px";
        return [first, second, await look()];
      },
      readFileSync(file, "base64"),
    );
    t.deepEqual(
      steps.flatMap(({ faults }) => faults),
      [],
    );
    t.is(new Set(steps.map(({ shown }) => shown[0])).size, 3);
    t.true(steps[0].shown.every((shown, index) => shown !== steps[1].shown[index]));
  });

  test("a label that is hidden or detached is fitted when it appears", async (t) => {
    const page = await open(
      t,
      `<main style="width: 150px"><section hidden><p></p></section><details><summary>A</summary><p></p></details>
      <div style="height: 9000px"></div><div style="content-visibility: auto"><p></p></div></main>`,
    );
    const { early, faults } = await page.evaluate(async () => {
      const elements = [...$$("p"), document.createElement("p")];
      const fitted = [];
      for (const [index, element] of elements.entries())
        fitText(element, TEXTS.Latin, { onFit: () => fitted.push(index) });
      await painted();
      const early = fitted.filter((index) => index === 0 || index === 3);
      $("section").hidden = false;
      $("details").open = true;
      $("main").append(elements[3]);
      elements[3].scrollIntoView();
      while (fitted.length < 4) await painted();
      return { early, faults: elements.map((element) => fault(element, TEXTS.Latin)).filter(Boolean) };
    });
    t.deepEqual([early, faults], [[], []]);
  });

  test("a text that changes while it is hidden is fitted when it appears again", async (t) => {
    const page = await open(t, '<details open style="width: 150px"><summary>A</summary><p></p></details>');
    const found = await page.evaluate(async () => {
      const label = fitText($("p"), TEXTS.Latin);
      for (const step of [
        () => $("summary").click(),
        () => label.update(TEXTS.Hindi),
        () => $("summary").click(),
      ]) {
        await painted().then(painted);
        step();
      }
      await painted();
      return fault($("p"), TEXTS.Hindi);
    });
    t.falsy(found);
  });

  test("labels in a shadow tree and in a frame follow their room", async (t) => {
    const page = await open(
      t,
      '<main style="width: 300px"><div></div><iframe style="width: 100%"></iframe></main>',
    );
    const faults = await page.evaluate(async () => {
      await new Promise((onload) => Object.assign($("iframe"), { onload, srcdoc: "<p>" }));
      const shadow = $("div").attachShadow({ mode: "open" });
      shadow.innerHTML = "<style>p { font-size: 23px }</style><p></p>";
      const elements = [shadow.lastChild, $("iframe").contentDocument.querySelector("p")];
      for (const element of elements) fitText(element, TEXTS.Latin);
      const faults = [];
      for (const width of [300, 120, 500]) {
        $("main").style.width = `${width}px`;
        await painted();
        await painted();
        faults.push(...elements.map((element) => fault(element, TEXTS.Latin)));
      }
      return faults.filter(Boolean);
    });
    t.deepEqual(faults, []);
  });

  test("SVG text fits its width, also after it appears and when its font changes", async (t) => {
    const texts = Object.keys(TEXTS).map((script) => `<text y=30 id=${script}></text>`);
    const page = await open(
      t,
      `<svg viewBox="0 0 900 100" style="display: none">${texts.join("")}<text id=plain /></svg>`,
    );
    const steps = await page.evaluate(async () => {
      const labels = Object.entries(TEXTS).map(([id, text]) => fitText($(`#${id}`), text, { width: 150 }));
      const widthOf = (text) => Object.assign($("#plain"), { textContent: text }).getBBox().width;
      const steps = [];
      for (const style of ["", "font-size: 25px; letter-spacing: 2px"]) {
        await painted();
        $("svg").style.cssText = style;
        await painted();
        for (const [id, text] of Object.entries(TEXTS)) {
          const shown = visibleText($(`#${id}`));
          let [more, count] = [shown, countGraphemes(shown)];
          while (more === shown) more = truncate(text, ++count, { ellipsis: "…" });
          steps.push([
            widthOf(shown) <= 150.05,
            widthOf(more) > 149.95,
            $(`#${id} title`).textContent === text,
          ]);
        }
      }
      labels[0].destroy();
      return [...steps, [$("#Latin").innerHTML === TEXTS.Latin]];
    });
    t.deepEqual(steps, [...Array(10).fill([true, true, true]), [true]]);
  });

  test("with no room a label shows nothing, keeps its height, and comes back", async (t) => {
    const page = await open(t, '<div id=label style="width: 0"></div>');
    const seen = await page.evaluate(async () => {
      const seen = [];
      fitText($("#label"), "Report", {
        onFit: (result) => seen.push({ ...result, tall: $("#label").offsetHeight > 9 }),
      });
      await painted();
      $("#label").style.width = "";
      await painted();
      return seen;
    });
    t.deepEqual(seen, [
      { text: "", isCut: true, tall: true },
      { text: "Report", isCut: false, tall: true },
    ]);
  });

  test("a text of 1 MB fits, from short candidates only", async (t) => {
    const page = await open(t, '<main style="width: 300px"><p></p><p></p></main>');
    const { faults, most } = await page.evaluate(async () => {
      const text = `${TEXTS.Latin} `.repeat(1200);
      let most = 0;
      const shorten = (text, count) => {
        most = Math.max(most, count);
        return truncate(text, count, { ellipsis: "…", position: "middle" });
      };
      const faults = [];
      for (const [index, element] of $$("p").entries())
        fitText(element, text, { lines: 1 + 2 * index, shorten });
      for (const width of [300, 200]) {
        $("main").style.width = `${width}px`;
        await painted();
        faults.push(
          ...$$("p").map((element, index) => fault(element, text, { lines: 1 + 2 * index, shorten })),
        );
      }
      return { faults: faults.filter(Boolean), most };
    });
    t.deepEqual(faults, []);
    t.true(most < 2000, `${most}`);
  });
});
