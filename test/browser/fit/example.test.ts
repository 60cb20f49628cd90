// The example app, started as `npm run example:app` starts it.

import { once } from "node:events";
import test from "ava";
import { audit } from "../support/axe.ts";
import { onEachDesktop } from "../support/bound-field.ts";
import { copy } from "../support/gestures.ts";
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

  test("on a desktop the widest list cuts no name, and the narrowest shows both a match and its extension", async (t) => {
    const page = await open(t, 1100);
    await fill(page, "[type=range]", 100);
    t.deepEqual(
      await page.evaluate('$$(".name").filter((name) => visibleText(name) !== name.textContent)'),
      [],
    );
    await fill(page, "[type=range]", 0);
    for (const [query, shown] of [
      ["NORTH", /\[north\].*\.pdf$/],
      ["trip", /\[trip\].*\.jpeg$/],
      ["n.tar", /\[n\.tar\]\.gz$/],
    ]) {
      await fill(page, ".controls [type=search]", query);
      t.regex(await page.evaluate('$$(".name").map(markedText).join()'), shown);
    }
  });

  test("a file's name can be selected with the mouse, and is copied whole", async (t) => {
    const page = await open(t, 1100);
    const { xdotool } = page.driver.desktop;
    await page.evaluate("addEventListener('mousemove', ({ x, y }) => (window.pointer = { x, y }))");
    await xdotool("mousemove", 601, 400, "mousemove", 602, 400);
    const pointer = await page.waitFor("window.pointer");
    const name = await page.evaluate('$(".name").getBoundingClientRect()');
    const [x, y] = [name.x + 602 - pointer.x, name.y + 410 - pointer.y].map(Math.round);
    await xdotool("mousemove", x + 30, y, "click", "--repeat", 3, "--delay", 30, 1);
    await page.waitFor("!getSelection().isCollapsed");
    t.is((await copy(page)).trim(), "Quarterly report of the northern office, final v2.pdf");
  });

  test("only a row that is cut has a button, and a search result opens by click and by key", async (t) => {
    const page = await open(t, 1100);
    t.deepEqual(
      await page.evaluate('$$(".files button").map((button) => getComputedStyle(button).visibility)'),
      [...Array(5).fill("visible"), "hidden"],
    );
    const isWhole = 'visibleText($(".results p")) === $(".results p").textContent';
    t.false(await page.evaluate(isWhole));
    await page.click(".results button");
    await page.waitFor(isWhole);
    await page.focus(".results button");
    await page.press("Enter");
    await page.waitFor(`!(${isWhole})`);
  });

  test("in a page from right to left, a number stays before its unit", async (t) => {
    const page = await open(t, 1100);
    await page.evaluate('document.dir = "rtl"');
    await fill(page, "[type=range]", 100);
    const areInOrder = await page.evaluate(() =>
      $$(".size, .suggestions + output, #counter").map((element) => {
        const text = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
        const [number, unit] = [0, text.data.indexOf(" ") + 1].map((offset) => {
          const range = new Range();
          range.setStart(text, offset);
          range.setEnd(text, offset + 1);
          return range.getBoundingClientRect().left;
        });
        return number < unit;
      }),
    );
    t.deepEqual(areInOrder, Array(8).fill(true));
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
      $$(".results li > div").map(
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
    await toggle("article");
    await page.focus('[aria-label="Less: English"]');
    await toggle('[aria-label="More: English"]');
    await toggle("article");
    await page.evaluate('$("article").style.width = "2500px"');
    await page.focus('[aria-label="Less: English"]');
    await toggle("article");
    t.is(await page.evaluate('$("article").querySelector("button")'), null);
  });

  test("at 200%, More leaves the text where it was, and Less brings the card back into sight", async (t) => {
    const page = await open(t, 400);
    const top = () =>
      page.evaluate('painted().then(painted).then(() => $("article").getBoundingClientRect().top)');
    await page.evaluate('document.documentElement.style.fontSize = "200%"');
    await top();
    await page.evaluate('$("article").scrollIntoView({ block: "center" })');
    const before = await top();
    await page.click("article button");
    await page.waitFor('$("article").offsetHeight > innerHeight');
    t.is(await top(), before);
    await page.click('[aria-label="Less: English"]');
    await page.waitFor(() => {
      const { top, bottom } = document.activeElement.getBoundingClientRect();
      return document.activeElement.ariaLabel === "More: English" && top > -1 && bottom < innerHeight + 1;
    });
  });

  test("the composer shows what has no room, within an Arabic word and where directions mix", async (t) => {
    const page = await open(t, 1100);
    for (const [text, overflow] of [
      [`${"ب".repeat(76)} الناس`, "اس"],
      [`${"بب ".repeat(24)}\n050 123 4567`, " 4567"],
    ]) {
      await fill(page, "textarea", text);
      t.deepEqual(
        [await page.text(".overflow"), await page.text("#counter")],
        [overflow, `${overflow.length} too many`],
      );
    }
    await page.click(".actions button");
    await page.waitFor('$("#counter").textContent === "Must be at most 80 characters (now 85)"');
    await fill(page, "textarea", "Kia ora");
    t.deepEqual(await page.evaluate('[$(".overflow"), $("#counter").textContent]'), [null, "73 left"]);
  });

  test("the composer refuses an empty post, takes a double click for one, and posts lines in their directions", async (t) => {
    const page = await open(t, 1100);
    const arabic = "يولد جميع الناس";
    await fill(page, "textarea", "");
    await page.click(".actions button");
    await page.waitFor('$("#counter").textContent.includes("Must")');
    await fill(page, "textarea", `Hello\n${arabic}`);
    await page.click(".actions button");
    await page.click(".actions button");
    await page.waitFor('$(".posted") !== null');
    t.deepEqual(await page.evaluate('[$("#counter").textContent, $("textarea").ariaInvalid]'), [
      "80 left",
      "false",
    ]);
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
});
