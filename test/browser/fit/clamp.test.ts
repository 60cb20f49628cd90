// `clampLines` on real content: what it shows, what it follows, and what it leaves behind.

import test from "ava";
import { onEachDesktop } from "../support/bound-field.ts";
import { CONTENT } from "./clamp-content.ts";
import { countLayouts, TEXTS, withJudge } from "./support.ts";

const PROSE = TEXTS.Latin.slice(0, 300);
const card = (html = PROSE, attributes = "") =>
  `<main style="width: 250px"><div id=card ${attributes}>${html}</div></main><button id=more>more</button>
  <script>clamp = (options) => clampLines(card, { lines: 3, more: $("#more"), ...options })</script>`;

// Without a window, Firefox fires no focus events.
onEachDesktop(test, (test, openPlain, browser) => {
  const open = withJudge(openPlain);

  test("every kind of content is clamped at every width, and again after a resize", async (t) => {
    const page = await open(t, "<main></main>");
    const { faults, cut } = await page.evaluate(async (content) => {
      const cards = Object.entries(content).flatMap(([kind, [attributes, html]]) =>
        [1, 2, 4].map((lines) => {
          $("main").insertAdjacentHTML("beforeend", `<div ${attributes}>${html}</div>`);
          const element = $("main").lastChild;
          const more = Object.assign(document.createElement("a"), { href: "#more", textContent: "more" });
          clampLines(element, { lines, more: lines === 2 ? undefined : more });
          return { kind, element, lines };
        }),
      );
      const faults = [];
      let cut = 0;
      for (const width of [190.5, 600]) {
        $("main").style.width = `${width}px`;
        await painted();
        await painted();
        cut += cards.filter(({ element }) => endingOf(element)).length;
        for (const { kind, element, lines } of cards) {
          const fault = clampFault(element, lines);
          if (fault) faults.push(`${kind}: ${fault}`);
        }
      }
      return { faults, cut };
    }, CONTENT);
    t.deepEqual(faults, []);
    t.true(cut > 95 && cut < 132, `${cut}`);
  });

  test("the judge sees what CSS alone gets wrong, and an ending that lies on the text", async (t) => {
    const page = await open(t, card(PROSE, 'style="height: 55px; overflow: hidden"'));
    const faults = await page.evaluate(async () => {
      const halfLine = clampFault(card, 3);
      card.removeAttribute("style");
      clamp();
      await painted();
      endingOf(card).style.left = "0";
      return [halfLine, clampFault(card, 3)].map((fault) => fault.split(",")[0]);
    });
    t.deepEqual(faults, ["half a line shows", "the ending covers text"]);
  });

  test("blank lines count, and a line that cannot be narrowed gives way to the ending", async (t) => {
    const long = "three ".repeat(9);
    const page = await open(
      t,
      `<main style="width: 250px">
      <div style="white-space: pre-line">one\n\nthree\nfour</div>
      <div>one<br><br>three<br>four</div>
      <div style="white-space: pre">one\ntwo\n${long}</div>
      <div><pre>one\ntwo\n${long}\nfour</pre></div>
      <div>one<br>two<img style="display: block; width: 100%; height: 90px" src="data:,">four</div>
      <div><table><tr><td>a<td>b<tr><td>c<td>d<tr><td>e<td>f<tr><td>g<td>h</table></div></main>`,
    );
    const seen = await page.evaluate(async () => {
      const cards = $$("main > div");
      for (const element of cards) clampLines(element, { lines: 3 });
      await painted();
      const isOnTop = (element) => {
        const { left, top, height } = endingOf(element).getBoundingClientRect();
        return document.elementsFromPoint(left + 2, top + height / 2).includes($("pre"));
      };
      return {
        lines: cards.map(shownLines),
        areCut: cards.every(endingOf),
        isPreUnderEnding: isOnTop(cards[3]),
        isLow: cards[4].offsetHeight < 80,
      };
    });
    t.deepEqual(seen.lines.slice(0, 2), Array(2).fill(["one", "three"]));
    t.regex(seen.lines[2].join(), /^one,two,(three){3,5}$/);
    t.deepEqual(seen.lines.slice(4), [
      ["one", "two"],
      ["ab", "cd", "ef"],
    ]);
    t.deepEqual([seen.areCut, seen.isPreUnderEnding, seen.isLow], [true, false, true]);
  });

  test("it follows the children, the font and an image, and onFit hears of each change alone", async (t) => {
    const page = await open(t, card("<p>Short</p>"));
    const { faults, told } = await page.evaluate(async (prose) => {
      const told = [];
      const faults = [];
      clamp({ onFit: (result) => told.push(result) });
      const image = new Image();
      for (const step of [
        () => {},
        () => $("p").append(` ${prose}`),
        () => Object.assign($("p").firstChild, { data: "A longer start than it had before" }),
        () => $("main").style.setProperty("font-size", "21px"),
        () => $("main").style.setProperty("letter-spacing", "2px"),
        () => $("p").prepend(image),
        () =>
          new Promise((onload) => {
            const src = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='60' height='50'/>";
            Object.assign(image, { onload, src });
          }),
        () => Object.assign(card, { textContent: prose }),
        () => Object.assign($("#more"), { textContent: "read on" }),
        () => Object.assign(card, { textContent: "Short" }),
      ]) {
        await step();
        await painted();
        await painted();
        faults.push(clampFault(card, 3), $("#more").checkVisibility() === told.at(-1).isCut ? "" : "more");
      }
      return { faults: faults.filter(Boolean), told };
    }, PROSE);
    t.deepEqual(faults, []);
    t.deepEqual(told, [{ isCut: false }, { isCut: true }, { isCut: false }]);
  });

  test("the children keep their nodes, their listeners and the page's rules for them", async (t) => {
    const page = await open(
      t,
      `<style>#card > :first-child { margin-top: 0 } #card > :last-child { margin-bottom: 0 }
      p::before { content: "» " }</style>${card(`<p><a href=#a>Link</a></p><p>${PROSE}</p>`)}`,
    );
    await page.evaluate(async () => {
      window.changes = [];
      const watcher = new MutationObserver((records) => changes.push(...records));
      for (const child of card.children)
        watcher.observe(child, { subtree: true, childList: true, attributes: true, characterData: true });
      $("a").onclick = () => Object.assign(window, { clicked: true });
      clamp();
      await painted();
    });
    await page.click("a");
    await page.waitFor("window.clicked");
    const seen = await page.evaluate(async () => {
      const whileCut = [clampFault(card, 3), getComputedStyle($("p")).marginTop, drawnBy($("p + p"))];
      $("main").style.width = "3000px";
      await painted();
      return [...whileCut, getComputedStyle($("p + p")).marginBottom, changes.length];
    });
    t.deepEqual(seen, [null, "0px", "» ", "0px", 0]);
  });

  test("Tab into the hidden part shows all, until the focus leaves", async (t) => {
    const page = await open(
      t,
      `${card(`<a id=seen href=#a>Seen</a> ${PROSE} <a id=deep href=#b>Deep</a>`)}<input>`,
    );
    await page.evaluate("told = []; clamp({ onFit: ({ isCut }) => told.push(isCut) }); painted()");
    await page.focus("#seen");
    const steps = [];
    for (const key of ["Tab", "Tab", "Shift+Tab", "Tab", "Tab"]) {
      await page.press(key);
      steps.push(
        await page.evaluate(async () => {
          await painted();
          const { id, localName } = document.activeElement;
          const showsAll = shownLines(card).join("").includes("Deep") && !endingOf(card);
          return `${id || localName}: ${showsAll ? "all" : (clampFault(card, 3) ?? "cut")}`;
        }),
      );
    }
    t.deepEqual(steps, ["deep: all", "more: cut", "deep: all", "more: cut", "input: cut"]);
    t.deepEqual(await page.evaluate("[told, card.scrollTop]"), [[true], 0]);
  });

  test("a click on more may destroy the clamp, which leaves the page as it was", async (t) => {
    const html = card(`<img style="display:block;height:9px" src="data:,">${PROSE}`, 'style="color:red"');
    const page = await open(t, html.replace("id=more", "id=more hidden"));
    const before = await page.evaluate("document.body.innerHTML + card.offsetHeight");
    await page.evaluate(async () => {
      const old = clamp({ lines: 2 });
      await painted();
      $("#more").onclick = clamp().destroy;
      old.destroy();
      await painted();
    });
    t.falsy(await page.evaluate("clampFault(card, 3)"));
    await page.click("#more");
    await page.waitFor('$("#more").hidden');
    t.is(await page.evaluate("painted().then(() => document.body.innerHTML + card.offsetHeight)"), before);
  });

  test("one that is hidden, detached, inline, scaled or in a shadow tree is clamped", async (t) => {
    const page = await open(
      t,
      `<main style="width: 250px"><section hidden><span>${PROSE}</span></section><article></article>
      <aside style="transform: scale(0); transition: transform 1ms"><div>${PROSE}</div></aside>
      <nav style="transform: scale(0.6)"><div>${PROSE}</div></nav></main>`,
    );
    const faults = await page.evaluate(async (prose) => {
      const [detached, shadowed] = [0, 1].map(() =>
        Object.assign(document.createElement("div"), { textContent: prose }),
      );
      const elements = [$("span"), detached, shadowed, $("aside div"), $("nav div")];
      for (const element of elements) clampLines(element, { lines: 2 });
      await painted();
      $("section").hidden = false;
      $("main").append(detached);
      $("article").attachShadow({ mode: "open" }).append(shadowed);
      $("nav").style.transform = $("aside").style.transform = "none";
      while (!elements.every(endingOf)) await painted();
      return elements.map((element) => clampFault(element, 2)).filter(Boolean);
    }, PROSE);
    t.deepEqual(faults, []);
  });

  test("bad arguments are refused at once, and leave the clamp that was there", async (t) => {
    const page = await open(t, card());
    const { errors, fault } = await page.evaluate(async () => {
      clamp();
      const errors = [
        () => clampLines(null, { lines: 1 }),
        () => clampLines(card),
        () => clamp({ lines: 1.5 }),
        () => clamp({ line: 2 }),
        () => clamp({ more: "more" }),
        () => clamp({ more: $("main") }),
        () => clamp({ ellipsis: 3 }),
        () => clamp({ onFit: true }),
      ].map((call) => {
        try {
          return call();
        } catch ({ name, message }) {
          return `${name}: ${message.split(" must")[0]}`;
        }
      });
      await painted();
      return { errors, fault: clampFault(card, 3) };
    });
    t.falsy(fault);
    t.deepEqual(errors, [
      "TypeError: element",
      "TypeError: lines",
      "RangeError: lines",
      "TypeError: a key of options",
      "TypeError: more",
      "RangeError: more",
      "TypeError: ellipsis",
      "TypeError: onFit",
    ]);
  });

  // Only Chromium tells its count of layouts.
  if (browser !== "Chromium") return;

  test("500 cards take at most 5 layouts, at first and on a resize", async (t) => {
    const kinds = Object.values(CONTENT).map(([attributes, html]) => `<div ${attributes}>${html}</div>`);
    const cards = Array.from({ length: 500 }, (_, index) => kinds[index % kinds.length]);
    const page = await open(t, `<main style="width: 250px">${cards.join("")}</main>`);
    const first = await countLayouts(page, () => {
      for (const element of $$("main > div"))
        clampLines(element, {
          lines: 3,
          more: Object.assign(document.createElement("button"), { textContent: "more" }),
        });
    });
    const resized = await countLayouts(page, '$("main").style.width = "330px"');
    t.log({ first, resized });
    t.true(first > 1 && first <= 5 && resized > 1 && resized <= 5);
  });
});
