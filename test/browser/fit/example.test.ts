// The example app, started as `npm run example:app` starts it.

import { once } from "node:events";
import test from "ava";
import { audit } from "../support/axe.ts";
import { onEachDesktop } from "../support/bound-field.ts";
import { findInPage } from "../support/gestures.ts";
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

/** Gives a field a value, as typing would. */
const fill = (page, selector, value) =>
  page.evaluate(
    (selector, value) => {
      Object.getOwnPropertyDescriptor($(selector).constructor.prototype, "value").set.call(
        $(selector),
        value,
      );
      $(selector).dispatchEvent(new Event("input", { bubbles: true }));
      return painted().then(painted);
    },
    selector,
    value,
  );

const SEARCH = '[aria-label="Search the declaration"]';
const EXTENSIONS = ["pdf", "jpeg", "xlsx", "docx", "gz", "txt"];

onEachDesktop(test, (test, openPlain) => {
  async function open(t, width) {
    const page = await openPlain(t);
    await page.setViewport({ width, height: 640 });
    await page.goto(address);
    await addJudge(page);
    await page.waitFor('$(".name")?.title && $("article button") !== null');
    return page;
  }

  test("on a phone names keep their extensions and open by key, nothing sticks out, and axe finds no fault", async (t) => {
    const page = await open(t, 320);
    t.deepEqual((await audit(page)).broken, []);
    await fill(page, "[type=range]", 0);
    t.deepEqual(
      await page.evaluate('$$(".name").map((name) => visibleText(name).split(".").at(-1))'),
      EXTENSIONS,
    );
    await page.focus(".files button");
    await page.press("Enter");
    await page.waitFor('visibleText($(".name")) === $(".name").textContent');
    const overflow = await page.evaluate(async () => {
      const root = document.documentElement;
      const before = root.scrollWidth - root.clientWidth;
      root.style.fontSize = "200%";
      await painted().then(painted);
      return [before, root.scrollWidth - root.clientWidth];
    });
    t.deepEqual(overflow, [0, 0]);
  });

  test("on a desktop the widest list cuts no name, and the narrowest keeps a match in view", async (t) => {
    const page = await open(t, 1100);
    await fill(page, "[type=range]", 100);
    t.deepEqual(
      await page.evaluate('$$(".name").filter((name) => visibleText(name) !== name.textContent)'),
      [],
    );
    await fill(page, "[type=range]", 0);
    await fill(page, ".controls [type=search]", "NORTH");
    t.regex(await page.evaluate('$$(".name").map(markedText).join()'), /^Q.*…\[north\]….*f$/);
  });

  test("search matches at each key and across two spaces, lists every result, and keeps Arabic joined", async (t) => {
    const page = await open(t, 1100);
    const keys = [..."शिक्षा"];
    for (const query of [
      ...keys.map((_, index) => keys.slice(0, index + 1).join("")),
      "human  rights",
      "حق",
    ]) {
      await fill(page, SEARCH, query);
      const [marked, said] = await page.evaluate(() => [
        $$(".results p").filter((result) => markedText(result).includes("[")).length,
        Number.parseInt($(".suggestions + output").textContent, 10),
      ]);
      t.true(marked > 0 && marked === said, query);
    }
    t.true(await page.evaluate('$$(".results mark").some((mark) => mark.textContent === "بحقو")'));
    const gaps = await page.evaluate(() =>
      $$(".results li").map(
        (row) => row.lastChild.getBoundingClientRect().right - row.firstChild.getBoundingClientRect().right,
      ),
    );
    t.true(gaps.every((gap) => Math.abs(gap) < 1));
  });

  test("a card's buttons have their own names and hand the focus on, and More goes once all fits", async (t) => {
    const page = await open(t, 1100);
    t.is(await page.evaluate('new Set($$("article button").map((button) => button.ariaLabel)).size'), 6);
    const toggle = async (focused) => {
      await page.press("Enter");
      await page.waitFor((focused) => document.activeElement.matches(focused), focused);
    };
    await page.focus("article button");
    await toggle('[aria-label="Less: English"]');
    await toggle('[aria-label="More: English"]');
    await toggle('[aria-label="Less: English"]');
    await page.evaluate('$("article").style.width = "2500px"');
    await toggle("article");
    t.is(await page.evaluate('$("article").querySelector("button")'), null);
  });

  test("the composer marks its overflow on the right side, gives reasons, and posts lines in their directions", async (t) => {
    const page = await open(t, 1100);
    const arabic = "يولد جميع الناس";
    await fill(page, "textarea", `Zebra ${"a ".repeat(35)}\n${arabic}\n\nb`);
    t.regex(await page.text("output#counter"), /^15 too many\. Must be at most 80 characters/);
    const marks = await page.evaluate(() => {
      const { left, width } = $("textarea").getBoundingClientRect();
      return $$(".editor mark").map((mark) =>
        mark.getBoundingClientRect().left > left + width / 2 ? "right" : "left",
      );
    });
    // The Arabic words and their line's break, the empty line's break, and the last letter.
    t.deepEqual(marks, ["right", "right", "left", "left"]);

    await fill(page, "textarea", "");
    await page.click(".actions button");
    await page.waitFor('$("#counter").textContent.includes("Must")');
    await fill(page, "textarea", `Hello\n${arabic}`);
    await page.click(".actions button");
    await page.waitFor('$(".posted") !== null');
    const posted = await page.evaluate(() => {
      const range = new Range();
      range.selectNodeContents($(".posted"));
      const [room, lines] = [$(".posted").getBoundingClientRect(), [...range.getClientRects()]];
      const [first, last] = [lines[0], lines.at(-1)];
      return [
        first.left - room.left < 1,
        room.right - last.right < 1,
        last.top > first.top,
        document.activeElement.localName,
      ];
    });
    t.deepEqual(posted, [true, true, true, "textarea"]);
  });

  test("the find bar does not hit the composer's copy", async (t) => {
    const page = await open(t, 1100);
    await fill(page, "textarea", "Zebra");
    // The field's own hit would not show in the page's selection.
    await page.evaluate(() => {
      $("textarea").hidden = true;
      $("header").insertAdjacentHTML("beforeend", "<p id=first>Zebra</p>");
      $("footer").insertAdjacentHTML("beforeend", "<p id=last>Zebra</p>");
    });
    t.deepEqual((await findInPage(page, "Zebra")).sort(), ["first", "last"]);
  });
});
