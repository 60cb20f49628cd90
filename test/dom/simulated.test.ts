// People test their pages in jsdom and happy-dom, which lay nothing out. Each gets a process, for its globals.

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import test from "ava";

const NAME = "Quarterly report of the northern office.pdf";

for (const dom of ["jsdom", "jsdom with frames", "happy-dom"]) {
  test(`in ${dom}, labels and clamps hold their whole text, and nothing throws or warns`, async (t) => {
    const program = ["test/dom/support/simulated-page.mjs", dom];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, program);
    t.is(stderr, "");
    t.deepEqual(JSON.parse(stdout), {
      told: [],
      made: [...Array(7).fill(NAME), `${NAME}more`],
      updated: [...Array(7).fill("Draft"), "Draftmore"],
      destroyed: Array(8).fill("Draft"),
      rendered: [NAME, NAME, NAME, `${NAME}more`, "7"],
      "rendered again": ["Draft", "Draft", "Draft", "Draftmore", "45"],
      reported: "what shorten gives must be a string or a GraphemeString; got 7",
    });
  });
}
