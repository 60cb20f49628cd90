// Runs the recipes of docs/fields.md, as they are printed there.

import test from "ava";
import { inEachBrowser } from "./support/browsers.ts";
import { bundle, recipe } from "./support/fields.ts";

inEachBrowser(test, (test, open) => {
  for (const [name, before, after] of [
    ["bindNickname", "5 characters left", "0 characters left. The last 2 characters did not fit."],
    ["bindSpitzname", "Noch 5 Zeichen", "Noch 0 Zeichen. Der Text wurde gekürzt."],
  ]) {
    test(`${name} counts and limits`, async (t) => {
      const page = await open(t, '<input id="field"><p id="counter"></p>');
      await page.addScript(bundle(`${recipe("docs/fields.md", name)}; ${name}(field, counter)`));
      t.is(await page.text("#counter"), before);
      await page.focus("#field");
      await page.type("abcdefg");
      t.deepEqual([await page.evaluate("field.value"), await page.text("#counter")], ["abcde", after]);
    });
  }
});
