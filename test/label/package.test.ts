// What the labels ask of a user's compiler and bundle.

import test from "ava";
import { bundleImport } from "../../scripts/bundle.mjs";
import { NAME_FLAGS, PROSE_CLASSES } from "../../src/data/labels.gen.ts";
import { compile } from "../support/compile.ts";
import { installPacked } from "../support/packed.ts";

test("a label brings only the tables that it reads", (t) => {
  const tablesIn = (names) =>
    [NAME_FLAGS, PROSE_CLASSES].map((table) => bundleImport(names, "grapheme-string").includes(table));
  t.deepEqual(tablesIn("initials"), [true, false]);
  t.deepEqual(tablesIn("excerpt"), [false, true]);
  t.deepEqual(tablesIn("gs, truncateFileName, shortenPath, shortenUrl, shortenEmail, mask, spaces"), [
    false,
    false,
  ]);
});

test("callbacks compile, and wrong options do not", (t) => {
  const { folder, remove } = installPacked();
  t.teardown(remove);
  const program = `
    import { capitalize, initials, mask, type ShortenUrlOptions, shortenUrl, truncateFileName } from "grapheme-string";
    import { words } from "grapheme-string/segment";
    import { inspect, titleCase } from "grapheme-string/unicode";

    export const mapped: string[] = ["a"].map(initials).map(titleCase).map(capitalize).map(mask);
    export const files: string[] = ["a"].map(truncateFileName);
    export const pieces: string[][] = ["a"].map(words.split);
    export const counts: number[] = ["a"].map(words.count);
    export const widths: number[] = ["a"].flatMap(inspect).map(({ width }) => width);
    truncateFileName("a", 5, { position: "middle", encoding: (text) => text.length });
    const middle: ShortenUrlOptions = { position: "middle" };
    shortenUrl("a", 5, middle);
    // @ts-expect-error
    truncateFileName("a", 5, { encoding: "utf8" });
    // @ts-expect-error
    mask("a", 4);
    // @ts-expect-error
    initials("a", { max: 3 });
  `;
  t.is(compile(folder, { "labels.mts": program }, "--module", "nodenext"), "");
});
