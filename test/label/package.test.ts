// What the labels ask of a user's compiler and bundle.

import test from "ava";
import { bundledSize, bundleImport } from "../../scripts/bundle.mjs";
import { NAME_FLAGS, PROSE_CLASSES } from "../../src/data/labels.gen.ts";
import { compile } from "../support/compile.ts";
import { installPacked } from "../support/packed.ts";

test("excerpt adds at most 1,200 gzipped bytes to truncate", (t) => {
  const extra = bundledSize("excerpt", "grapheme-string") - bundledSize("truncate", "grapheme-string");
  t.true(extra <= 1200, `${extra} bytes`);
});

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

test("callbacks and shared options compile", (t) => {
  const { folder, remove } = installPacked();
  t.teardown(remove);
  const program = `
    import { capitalize, type FileNameOptions, initials, mask, truncate, truncateFileName } from "grapheme-string";
    import { titleCase } from "grapheme-string/unicode";

    export const mapped: string[] = ["a"].map(initials).map(titleCase).map(capitalize).map(mask);
    new Map([["key", "a"]]).forEach(initials);
    const shared = { ellipsis: "…", encoding: "utf8", position: "start" };
    truncateFileName("a", 5, shared);
    truncateFileName("a", 5, { position: "middle", encoding: (text) => text.length });
    const options: FileNameOptions = { position: "middle", suffix: "-2" };
    truncate("a", 5, options);
    // @ts-expect-error
    mask("a", 4);
    // @ts-expect-error
    initials("a", { max: 3 });
  `;
  t.is(compile(folder, { "labels.mts": program }, "--module", "nodenext"), "");
});
