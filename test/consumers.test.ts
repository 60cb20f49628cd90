// A user's project type-checks against the packed package, with the package's own declarations checked too.

import test from "ava";
import { compile } from "./support/compile.ts";
import { EVERY_ENTRY, installPacked, PEERS } from "./support/packed.ts";

const packed = installPacked();
packed.link("@types", ...PEERS);
test.after.always(packed.remove);

const APP = `
  import "grapheme-string/intl/polyfill";
  import { type GraphemeString, gs, lengthRule, truncate, wrap } from "grapheme-string";
  import { applyEdit } from "grapheme-string/forms";
  import { visibleText } from "grapheme-string/html";
  import { Segmenter } from "grapheme-string/intl";
  import { words } from "grapheme-string/segment";
  import { type BoxOptions, box, table } from "grapheme-string/terminal";
  import { lowerCase, tokenize } from "grapheme-string/tokens";
  import { tokenizeHtml } from "grapheme-string/tokens/html";
  import { closest } from "grapheme-string/unicode";

  const name: GraphemeString = gs\`a\${1}\`.replace(/(a)/, (_, letter: string) => letter).truncate({ width: 2 });
  const segmenter: Intl.Segmenter = new Segmenter("en", { granularity: "word" });
  export const texts: (string | undefined)[] = [
    truncate(name, 3, { boundary: words }),
    ...wrap(name, 3, { boundary: segmenter }),
    ...words.split(name),
    applyEdit({ value: name, start: 0, end: 0, text: "b" }, lengthRule({ max: 3 })).value,
    table([[name, "b"]], { align: ["left", "right"] }),
    tokenize(name).pipe(lowerCase()).join(),
    tokenizeHtml("<b>a</b>").join(),
    closest(name, ["a", "b"]),
  ];
  export const roomy = (options: BoxOptions) => box(name, { ...options, padding: [1, 2, 1, 0] } satisfies BoxOptions);
  export const mapped: string[] = ["a"].map(box).map(visibleText).map(tokenize).map((tokens) => tokens.join());
  export const pages: number[] = ["a"].map(tokenizeHtml).map((tokens) => tokens.count());
  export const bytes: Uint8Array[] = words.split(new Uint8Array(1));
  export const streamed = (body: ReadableStream<Uint8Array>): ReadableStream<string> => body.pipeThrough(words.stream());
  // @ts-expect-error
  truncate(name, { byte: 3 });
  // @ts-expect-error
  gs(3);
`;

const PROJECTS = {
  "node16, from ESM and CJS": [["app.mts", "app.cts"], "--module node16 --target es2022"],
  "bundler, from ESM and CJS": [["app.mts", "app.cts"], "--module preserve --moduleResolution bundler"],
};

for (const [title, [files, flags]] of Object.entries(PROJECTS)) {
  test.serial(title, (t) => {
    t.is(
      compile(
        packed.folder,
        Object.fromEntries(files.map((file) => [file, APP + EVERY_ENTRY])),
        ...flags.split(" "),
      ),
      "",
    );
  });
}

test.serial("a server, with Node's types and no DOM", (t) => {
  t.is(
    compile(packed.folder, { "app.mts": APP }, ..."--module node16 --lib es2022 --types node".split(" ")),
    "",
  );
});

test.serial("each build's types take the other's values", (t) => {
  const files = {
    "value.cts": 'import { gs } from "grapheme-string"; export const value = gs("a");',
    "use.mts": `import { gs, truncate } from "grapheme-string";
      import { value } from "./value.cjs";
      gs("a").includes(value);
      truncate(value, 1);
      // @ts-expect-error
      truncate({ text: "a" }, 1);`,
  };
  t.is(compile(packed.folder, files, "--module", "node16"), "");
});
