// Cut labels as a browser draws them: their width in pixels, and the order of what follows them.

import test from "ava";
import { paragraphsOf } from "../examples/udhr.mjs";
import { useBrowser } from "./support/browser.ts";
import { bundle, recipe, show } from "./support/fields.ts";

const openPage = useBrowser(test);
const fitLabel = bundle(`${recipe("docs/truncating.md", "fitLabel")}; window.fitLabel = fitLabel`);

async function openCanvas(t) {
  const page = await openPage(t);
  await show(page, "");
  await page.addScriptTag({ content: fitLabel });
  await page.evaluate(`
    window.context = document.createElement("canvas").getContext("2d");
    context.font = "16px sans-serif";
    window.widthOf = (text) => context.measureText(text).width;
  `);
  return page;
}

const sample = (code) => paragraphsOf(code).find((paragraph) => paragraph.length > 150);

for (const code of ["eng", "arb", "hin", "tha", "vie"]) {
  test(`${code}: a label fits every width, and wastes no more than a few characters' room`, async (t) => {
    const page = await openCanvas(t);
    const text = sample(code);
    const labels = await page.evaluate((text) => {
      const clusters = splitGraphemes(text);
      return Array.from({ length: 300 }, (_, room) => {
        const label = fitLabel(text, context, room);
        const kept = countGraphemes(label.replace("…", ""));
        const head = clusters.slice(0, kept).join("");
        return {
          room,
          label,
          head,
          width: widthOf(label),
          more: widthOf(`${clusters.slice(0, kept + 3).join("")}…`),
        };
      });
    }, text);
    t.deepEqual(
      labels.filter(({ room, label, head, width, more }) => {
        return width > room || more <= room || (label !== head && label !== `${head}…`);
      }),
      [],
    );
    t.true(new Set(labels.map(({ label }) => label)).size > 10);
  });
}

test("Arabic widths do not add up, so whole candidates keep more than a sum of letters would", async (t) => {
  const page = await openCanvas(t);
  const { width, sum } = await page.evaluate((text) => {
    const label = fitLabel(text, context, 200);
    return { width: widthOf(label), sum: splitGraphemes(label).reduce((all, one) => all + widthOf(one), 0) };
  }, sample("arb"));
  t.true(width <= 200);
  t.true(sum > 220, `the letters add up to ${sum}; is a font with Arabic installed?`);
});

for (const [name, opener, closer] of [
  ["override", "\u202e", "\u202c"],
  ["embedding", "\u202b", "\u202c"],
  ["isolate", "\u2067", "\u2069"],
]) {
  test(`balanceBidi keeps the text after a cut ${name} in its order`, async (t) => {
    const page = await openPage(t);
    await show(page, '<p dir="ltr"></p>');
    const drawnOrder = (balanceBidi) =>
      page.evaluate(
        ([text, balanceBidi]) => {
          const label = truncate(text, { width: 6 }, { ellipsis: "…", balanceBidi });
          const paragraph = document.querySelector("p");
          paragraph.textContent = `${label} a 1 b!`;
          const drawn = Array.from("…a1b!", (character) => {
            const range = new Range();
            const offset = paragraph.textContent.lastIndexOf(character);
            range.setStart(paragraph.firstChild, offset);
            range.setEnd(paragraph.firstChild, offset + 1);
            return [range.getBoundingClientRect().left, character];
          });
          return drawn
            .sort(([one], [other]) => one - other)
            .map(([, character]) => character)
            .join("");
        },
        [`x${opener}שלום עולם ומלואו${closer}`, balanceBidi],
      );
    t.not(await drawnOrder(false), "…a1b!");
    t.is(await drawnOrder(true), "…a1b!");
  });
}
