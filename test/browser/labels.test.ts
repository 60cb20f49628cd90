// Cut labels as a browser draws them: the order of what follows them.

import test from "ava";
import { useBrowser } from "./support/browser.ts";
import { show } from "./support/fields.ts";

const openPage = useBrowser(test);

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
