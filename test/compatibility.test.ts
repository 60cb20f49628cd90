// What compiled against 0.1.0 still compiles, although options, overloads and parameters were added.

import test from "ava";
import { compile } from "./support/compile.ts";
import { installPacked } from "./support/packed.ts";

const packed = installPacked();
test.after.always(packed.remove);

const APP = `
  import * as core from "grapheme-string";
  import { zodCheck } from "grapheme-string/forms";
  import * as terminal from "grapheme-string/terminal";
  import { titleCase } from "grapheme-string/unicode";

  const shared = { ellipsis: "…", tabSize: 4, encoding: "utf8", position: "start" as const };
  core.truncate("a", 1, shared);
  core.chunk("a", 1, shared);
  core.wrap("a", 1, shared);
  core.truncateFileName("a", 1, shared);
  core.gs("a").truncate(1, shared).chunk(1, shared);
  terminal.truncateColumns("a", 1, shared);
  terminal.wrap("a", 1, shared);

  const names = ["Mira Holt"];
  export const texts: string[] = [...names.map(core.initials), ...names.map(titleCase)];
  export const verdicts: boolean[] = [...names.map(core.fits), ...[1].map(core.gs("a").fits)];
  export const checks = [core.lengthRule({ max: 1 })].map(zodCheck);
  export const measured = (options: core.TruncateOptions) => core.measure("a", "width", options);
  export const narrowed = ({ ellipsis = "" }: core.TruncateOptions): number =>
    typeof ellipsis === "string" ? 0 : ellipsis.slice(1).width;

  export class Name extends core.GraphemeString {
    override [Symbol.iterator]() {
      return this.backward();
    }
    override fits(limit: core.Limit) {
      return super.fits(limit);
    }
  }

  const { test, check, "~standard": standard } = core.lengthRule({ max: 1 });
  export const own: core.LengthRule = { test, check, "~standard": standard };
  export const units: (core.Unit | undefined)[] = check("a").issues.map((issue) => issue.unit);
`;

test("a program written against 0.1.0 compiles", (t) => {
  t.is(compile(packed.folder, { "app.mts": APP }, "--module", "node16"), "");
});
