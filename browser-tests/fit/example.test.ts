// The example app, started as `npm run example:app` starts it.

import { once } from "node:events";
import test from "ava";
import axe from "axe-core";
import { inEachBrowser } from "../support/browsers.ts";
import { start } from "../support/processes.ts";
import { addJudge } from "./support.ts";

let server: ReturnType<typeof start>;
let address: string;

test.before(async () => {
  const options = { env: { ...process.env, PORT: "0" }, stdio: ["ignore", "pipe", "inherit"] };
  server = start(process.execPath, ["examples/app/server.mjs"], options);
  [address] = /http\S+/.exec(await Promise.race([once(server.child.stdout, "data"), server.exited]));
});
test.after.always(() => server.stop());

inEachBrowser(test, (test, openPlain) => {
  async function open(t) {
    const page = await openPlain(t);
    await page.setViewport({ width: 320, height: 640 });
    await page.goto(address);
    await addJudge(page);
    await page.waitFor('$(".name")?.title');
    return page;
  }

  test("on a phone names keep their extensions, nothing sticks out, and axe finds no fault", async (t) => {
    const page = await open(t);
    const names = await page.evaluate('$$(".name").map(visibleText)');
    t.regex(names[0], /^Quart.*….*v2\.pdf$/);
    t.is(names.at(-1), "notes.txt");
    t.is(
      await page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth"),
      0,
    );
    await page.addScript(axe.source);
    t.deepEqual(
      await page.evaluate("axe.run().then(({ violations }) => violations.map(({ id }) => id))"),
      [],
    );
  });

  test("a card opens and closes, search marks its match, and the composer its overflow", async (t) => {
    const page = await open(t);
    const isCut = () => page.evaluate('painted().then(() => visibleText($("article p")).endsWith("…"))');
    for (const expected of [false, true]) {
      await page.click("article button");
      t.is(await isCut(), expected);
    }
    await page.click(".suggestions button:nth-child(2)");
    t.is((await page.text(".results mark")).normalize(), "tự do");
    t.is(await page.text("#counter"), `${(await page.text(".editor mark")).length} too many`);
    t.true(await page.evaluate('$(".actions button").disabled'));
  });
});
