// `npm run bench -- fit`: 1,000 one-line labels and 500 clamped cards in Chromium, at first and on each resize of the window.
// Times are the main thread's own, so they include style, layout and paint, and leave out waiting for a frame.

import { buildSync } from "esbuild";
import { paragraphsOf } from "../../examples/udhr.mjs";
import { launchBrowser } from "../../test/browser/support/browser.ts";
import { figure, machine, median, printTable } from "../harness.mjs";

const LABELS = 1000;
const CARDS = 500;
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const MOST_LAYOUTS = 5;
/** How many times as fast as the peer, at each step. */
const SPEED_GOALS = [8, 1.2, 1.2];
const PEER = "@re-dev/react-truncate";
const OURS = ["fitText", "FitText"];
const OUR_CLAMPS = ["clampLines", "ClampLines"];
const STEPS = { first: 320, narrower: 220, wider: 420 };

const linesOf = (...codes) => {
  const sources = codes.map((code) => paragraphsOf(code).filter((paragraph) => paragraph.length > 60));
  return Array.from({ length: LABELS }, (_, index) => {
    const paragraphs = sources[index % sources.length];
    return `${index} ${paragraphs[index % paragraphs.length].slice(0, 60 + (index % 60))}`;
  });
};
const CORPORA = { English: linesOf("eng"), "five scripts": linesOf("eng", "rus", "arb", "hin", "cmn_hans") };

const [{ text: script }] = buildSync({
  entryPoints: ["bench/fit/contenders.jsx"],
  bundle: true,
  minify: true,
  jsx: "automatic",
  write: false,
  logLevel: "error",
}).outputFiles;

/** Gives the layouts and milliseconds of one step after another, in a page of its own. */
async function* run(browser, name, texts) {
  const page = await browser.newPage({ viewport: { width: STEPS.first, height: 800 } });
  await page.setContent(`<!doctype html><style>
    body { font: 16px "Noto Sans", sans-serif }
    .clipped { white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
  </style><p>Fonts: а ب क 人</p><main></main>`);
  await page.addScriptTag({ content: script });
  await page.evaluate("settled()");
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const read = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };

  for (const width of Object.values(STEPS)) {
    const before = await read();
    if (width !== STEPS.first) await page.setViewportSize({ width, height: 800 });
    else
      await page.evaluate(
        ([name, texts]) => contenders[name](document.querySelector("main"), texts),
        [name, texts],
      );
    await page.evaluate("settled()");
    const after = await read();
    yield {
      layouts: after.LayoutCount - before.LayoutCount,
      ms: 1000 * (after.TaskDuration - before.TaskDuration),
    };
  }
  const cut = await page.evaluate(
    () => [...document.querySelectorAll("main > *")].filter((row) => row.innerHTML.includes("…")).length,
  );
  if (!name.includes("CSS") && cut < texts.length / 2) throw new Error(`${name} cut only ${cut} labels`);
  await page.close();
}

/** The costs of each contender's steps, by name. All take a step before any takes the next, since a machine's speed drifts. */
async function round(browser, names, texts) {
  const running = names.map((name) => run(browser, name, texts));
  const costs = Object.fromEntries(names.map((name) => [name, []]));
  for (const _ in STEPS)
    for (const [index, name] of names.entries()) costs[name].push((await running[index].next()).value);
  for (const steps of running) await steps.next();
  return costs;
}

/** Prints the contenders' medians, and gives the rounds. */
async function compare(browser, title, names, texts) {
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await round(browser, names, texts));

  const summary = (name) =>
    Object.keys(STEPS).map((_, step) => ({
      layouts: Math.max(...rounds.map((costs) => costs[name][step].layouts)),
      ms: median(rounds.map((costs) => costs[name][step].ms)),
    }));
  printTable(
    [title, ...Object.keys(STEPS)],
    names.map((name) => [
      name,
      ...summary(name).map(({ layouts, ms }) => `${figure(ms)} ms, ${layouts} layouts`),
    ]),
  );
  for (const name of names.filter((name) => [...OURS, ...OUR_CLAMPS].includes(name))) {
    if (summary(name).some(({ layouts }) => layouts > MOST_LAYOUTS)) {
      console.log(`${name} FAILS, taking over ${MOST_LAYOUTS} layouts`);
      process.exitCode = 1;
    }
  }
  return rounds;
}

const browser = await launchBrowser();
try {
  console.log(`Chromium ${browser.version()}, ${machine}`);
  for (const [corpus, texts] of Object.entries(CORPORA)) {
    const rounds = await compare(browser, corpus, ["plain CSS", ...OURS, PEER], texts);
    for (const name of OURS) {
      const gains = SPEED_GOALS.map((_, step) =>
        median(rounds.map((costs) => costs[PEER][step].ms / costs[name][step].ms)),
      );
      const verdict = gains.every((gain, step) => gain >= SPEED_GOALS[step]) ? "meets" : "MISSES";
      console.log(
        `${name}: ${gains.map((gain) => gain.toFixed(2)).join(", ")} times as fast as the peer; ${verdict} the goals of ${SPEED_GOALS.join(", ")}`,
      );
    }
  }
  await compare(browser, "cards", ["CSS line-clamp", ...OUR_CLAMPS], CORPORA["five scripts"].slice(0, CARDS));
} finally {
  await browser.close();
}
