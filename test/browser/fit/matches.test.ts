// Labels of `highlight`'s parts, and what `shorten` is given.

import test from "ava";
import { inEachBrowser } from "../support/browsers.ts";
import { withJudge } from "./support.ts";

const NAME = "Quarterly report of the northern office, final v2.pdf";

/** In a font of one width, so that a room is a number of letters. */
const PAGE = `<main style="font-family: monospace"><p></p></main><script>
  show = async (letters, text, options) => {
    $("p").style.width = letters + 0.5 + "ch";
    window.label = fitText($("p"), text, options);
    await null;
    return markedText($("p"));
  };
</script>`;

inEachBrowser(test, (test, openPlain) => {
  const open = withJudge(openPlain);

  test("the cut moves to keep the first match in view, with a second ellipsis if need be", async (t) => {
    const page = await open(t, PAGE);
    const cases = [
      ["report", "end", 60, "Quarterly [report] of the northern office, final v2.pdf"],
      ["report", "end", 20, "Quarterly [report] of…"],
      ["final", "end", 20, "…ffice, [final] v2.pdf"],
      ["northern", "end", 20, "…the [northern] offic…"],
      ["Quarterly", "start", 20, "[Quarterly] report of…"],
      ["report", "middle", 24, "Quarterly [report]…v2.pdf"],
      ["northern", "middle", 24, "Quarter…[northern]…v2.pdf"],
      ["northern office", "end", 10, "…[northern]…"],
      ["r", "end", 12, "Qua[r]te[r]ly [r]…"],
      ["nothing", "middle", 9, "Quar….pdf"],
    ];
    for (const [query, position, letters, expected] of cases) {
      const shown = await page.evaluate(
        (name, query, position, letters) => show(letters, highlight(name, query), { position }),
        NAME,
        query,
        position,
        letters,
      );
      t.is(shown, expected);
    }
  });

  test("at any width, in any script, a label with bold matches fits, and shows the first", async (t) => {
    const page = await open(t, "<style>mark { font-weight: bold; padding: 0 2px }</style><main></main>");
    const faults = await page.evaluate(async () => {
      const labels = Object.values(TEXTS).flatMap((long) => {
        const text = truncate(long, 150);
        const letters = splitGraphemes(text);
        const [before, match, after] = [[0, 70], [70, 73], [73]].map((range) =>
          letters.slice(...range).join(""),
        );
        const parts = [before, match, after].map((text, index) => ({ text, isMatch: index === 1 }));
        return ["end", "start", "middle"].flatMap((position) =>
          [130, 217.3, 400].flatMap((width) =>
            [1, 2].map((lines) => {
              const element = $("main").appendChild(document.createElement("p"));
              element.style.width = `${width}px`;
              fitText(element, parts, { position, lines });
              return { element, text, match, lines };
            }),
          ),
        );
      });
      await null;
      return labels.flatMap(({ element, text, match, lines }) => {
        const shown = markedText(element);
        const plain = element.cloneNode();
        plain.innerHTML = shown.replace("[", "<mark>").replace("]", "</mark>");
        plain.style.cssText += `; line-height: 50px; overflow-wrap: anywhere; white-space: ${lines > 1 ? "normal" : "nowrap"}`;
        element.after(plain);
        const fits = plain.scrollWidth <= plain.clientWidth + 1 && plain.offsetHeight < 50 * lines + 25;
        const isOfText = visibleText(element)
          .split("…")
          .every((run) => gs(text).includes(run));
        return fits && isOfText && shown.includes(`[${match}]`) ? [] : shown;
      });
    });
    t.deepEqual(faults, []);
  });

  test("parts stay text, can be updated, and are left as marks", async (t) => {
    const page = await open(t, `${PAGE}<svg style="font-family: monospace"><text y=20 /></svg>`);
    const seen = await page.evaluate(async (name) => {
      const told = [];
      await show(20, name, { onFit: ({ text }) => told.push(text) });
      label.update(highlight(`${name} <i>`, "<i>"));
      fitText($("text"), highlight(name, "final"), { width: 150 });
      await painted();
      const shown = markedText($("p"));
      label.destroy();
      return [shown, told, $("p").innerHTML, $("text [role=mark]").textContent];
    }, NAME);
    t.deepEqual(seen, [
      "…e, final v2.pdf [<i>]",
      ["Quarterly report of…", "…e, final v2.pdf <i>"],
      `${NAME} <mark>&lt;i&gt;</mark>`,
      "final",
    ]);
  });

  test("the marks follow when the parts change their order or their number", async (t) => {
    const page = await open(t, PAGE);
    const seen = await page.evaluate(async () => {
      const toParts = (marked) =>
        marked
          .split(/(\[.*?\])/)
          .filter(Boolean)
          .map((text) => ({ text: text.replace(/[[\]]/g, ""), isMatch: text[0] === "[" }));
      await show(6, "abcdefgh");
      const seen = [];
      for (const marked of ["a[b]c[defgh]", "a[b][c]defgh", "[a]bcdefgh", "abcdefgh", "[abcdefgh]"]) {
        label.update(toParts(marked));
        await null;
        seen.push(markedText($("p")));
      }
      return seen;
    });
    t.deepEqual(seen, ["a[b]c[de]…", "a[b][c]de…", "[a]bcde…", "abcde…", "[abcde]…"]);
  });

  test("a cut closes the bidi controls that it leaves open, and drops the closers of those it removes", async (t) => {
    const page = await open(t, `${PAGE}<svg style="font-family: monospace"><text y=20 /></svg>`);
    const seen = await page.evaluate(async () => {
      const text = "ab \u202ecdefghijklmnopqrstuvw\u202c yz";
      const byHand = (text, count) => `${text.slice(0, count - 3)}…${text.slice(-2)}`;
      fitText($("text"), text, { width: 100 });
      const seen = [
        await show(8, text),
        await show(8, text, { position: "start" }),
        await show(8, highlight(text, "m")),
        await show(8, highlight(text, "e")),
        await show(8, highlight(text, "w")),
        await show(8, text, { shorten: byHand }),
        await show(10, `${text}.pdf`, { shorten: truncateFileName }),
        await show(8, text, { balanceBidi: false }),
        await show(8, highlight(text, "e"), { balanceBidi: false }),
        await show(10, `${text}.pdf`, { shorten: truncateFileName, balanceBidi: false }),
        visibleText($("text")).replace(/[d-w]+/, ""),
      ];
      return seen.map((shown) => shown.replaceAll("\u202e", "<").replaceAll("\u202c", ">"));
    });
    t.deepEqual(seen, [
      "ab <cdef>…",
      "…tuvw yz",
      "…kl[m]nop…",
      "ab <cd[e]f>…",
      "…tuv[w] yz",
      "ab <cd>…yz",
      "ab <cd>….pdf",
      "ab <cdef…",
      "ab <cd[e]f…",
      "ab <cd….pdf",
      "ab <c>…",
    ]);
  });

  test("shorten need not notice that a text fits, nor find a result for every room", async (t) => {
    const page = await open(t, PAGE);
    const seen = await page.evaluate(async () => {
      const shorten = (text, count) => `${text.slice(0, count - 1)}…`;
      return [
        await show(9, "abcdefgh", { shorten }),
        await show(5, "abcdefgh", { shorten }),
        $("p").title,
        await show(2, "..........", { shorten: truncateFileName, ellipsis: "" }),
      ];
    });
    t.deepEqual(seen, ["abcdefgh", "abcd…", "abcdefgh", ".."]);
  });

  test("shorten is given the ellipsis, and refuses parts", async (t) => {
    const page = await open(t, PAGE);
    const seen = await page.evaluate(async (name) => {
      const shorten = truncateFileName;
      const refusal = (call) =>
        Promise.resolve()
          .then(call)
          .catch(({ name, message }) => `${name}: ${message.split(";")[0]}`);
      return [
        await show(12, name, { shorten }),
        await show(12, name, { shorten, ellipsis: gs("~") }),
        await refusal(() => label.update(highlight(name, "v2"))),
        await refusal(() => fitText($("p"), highlight(name, "v2"), { shorten })),
        await refusal(() => fitText($("p"), [null])),
        visibleText($("p")),
      ];
    }, NAME);
    t.deepEqual(seen, [
      "Quarter….pdf",
      "Quarter~.pdf",
      "TypeError: shorten must be left out with parts",
      "TypeError: shorten must be left out with parts",
      "TypeError: the text of a part must be a string or a GraphemeString",
      "Quarter~.pdf",
    ]);
  });
});
