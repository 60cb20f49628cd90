// The entry as a user installs it: both builds, on a server, and under a strict compiler.

import { execFileSync } from "node:child_process";
import test from "ava";
import { compile } from "../support/compile.ts";
import { installPacked } from "../support/packed.ts";
import { TYPED_RULES } from "./support/typed-rules.ts";

const packed = installPacked();
test.after.always(packed.remove);

test.serial("each build takes the other's rules, with no DOM, zod or valibot", (t) => {
  const code = `
    import { createRequire } from "node:module";
    for (const name of ["window", "document", "HTMLElement", "HTMLInputElement"])
      Object.defineProperty(globalThis, name, { get() { throw new Error("read " + name); } });
    const require = createRequire(import.meta.url);
    for (const [root, forms] of [
      [require("grapheme-string"), await import("grapheme-string/forms")],
      [await import("grapheme-string"), require("grapheme-string/forms")],
    ]) {
      const rule = root.lengthRule({ min: 2, max: 3 });
      const payload = { value: "", issues: [] };
      forms.zodCheck(rule)(payload);
      const { issues } = forms.valibotAction(rule)["~run"]({ typed: true, value: "abcd" }, {});
      const { value } = forms.applyEdit({ value: "", start: 0, end: 0, text: root.gs("abcd") }, rule);
      const derived = [forms.countdown(rule, "abcd").left, forms.toJsonSchema(rule).maxLength, forms.applyChange("a", "abcd", rule).value];
      console.log(Object.keys(forms).sort().join(), value, payload.issues[0].params.code, issues[0].code, ...derived);
    }`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", code], {
    cwd: packed.folder,
    encoding: "utf8",
  });
  const names = "applyChange,applyEdit,bindCounter,countdown,limitInput,toJsonSchema,valibotAction,zodCheck";
  t.is(output, `${names} abc too_short too_long -1 96 abc\n`.repeat(2));
});

test.serial("its types need no DOM", (t) => {
  const code = `import { applyEdit } from "grapheme-string/forms";
    export const caret: number = applyEdit({ value: "", start: 0, end: 0, text: "a" }, 1).caret;`;
  t.is(compile(packed.folder, { "server.mts": code }, "--lib", "es2022", "--module", "nodenext"), "");
});

test.serial("its types follow what a rule names", (t) => {
  packed.link("@types");
  for (const exactness of ["true", "false"]) {
    const flags = ["--module", "nodenext", "--exactOptionalPropertyTypes", exactness];
    t.is(compile(packed.folder, { "rules.mts": TYPED_RULES }, ...flags), "");
  }
});

test.serial("zod, valibot, Standard Schema and the DOM take its types without a cast", (t) => {
  packed.link("zod", "valibot", "@standard-schema");
  const code = `
    import type { StandardSchemaV1 } from "@standard-schema/spec";
    import { lengthRule } from "grapheme-string";
    import { limitInput, toJsonSchema, valibotAction, zodCheck } from "grapheme-string/forms";
    import * as v from "valibot";
    import { z } from "zod";
    import * as mini from "zod/mini";

    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    const rule = lengthRule({ max: 5 });

    const standard: StandardSchemaV1<string, string> = rule;
    true satisfies Same<StandardSchemaV1.InferOutput<typeof rule>, string>;

    const zod = z.object({ name: z.string().check(zodCheck(rule)).optional() });
    true satisfies Same<z.infer<typeof zod>, { name?: string | undefined }>;
    mini.string().check(zodCheck(rule));
    const essay = lengthRule({ max: { words: 2 }, measures: { words: (text) => text.split(" ").length } });
    z.string().check(zodCheck(essay, { messages: "zod" })).meta(toJsonSchema(essay));
    v.pipe(v.string(), valibotAction(essay));
    // @ts-expect-error
    z.number().check(zodCheck(rule));

    const shared = valibotAction(rule);
    const valibot = v.object({
      name: v.pipe(v.string(), v.trim(), valibotAction(rule), v.toLowerCase()),
      size: v.pipe(v.picklist(["s", "m"]), valibotAction(rule)),
      note: v.pipe(v.string(), shared),
    });
    true satisfies Same<v.InferOutput<typeof valibot>, { name: string; size: "s" | "m"; note: string }>;
    v.pipeAsync(v.string(), valibotAction(rule));
    const { issues } = v.safeParse(valibot, {});
    if (issues) {
      v.flatten<typeof valibot>(issues).nested?.name;
      issues[0].path?.[0].key;
      if (issues[0].type === "length_rule") [issues[0].limit, issues[0].path?.[0].key, v.getDotPath(issues[0])];
    }
    // @ts-expect-error
    v.pipe(v.number(), valibotAction(rule));

    limitInput(document.createElement("input"), rule);
    limitInput(document.createElement("textarea"), rule, { onChange: ({ remaining }) => remaining.bytes });
    // @ts-expect-error
    limitInput(document.createElement("select"), rule);
  `;
  t.is(
    compile(packed.folder, { "app.mts": code, "app.cts": code }, "--skipLibCheck", "--module", "nodenext"),
    "",
  );
});
