// Tells from timings whether an operation's cost grows faster than it should.

import { figure } from "../harness.mjs";

/** The milliseconds of a call, over at least `calls` of them and at least 2 ms. */
async function time(run, text, calls) {
  const start = performance.now();
  let made = 0;
  for (; made < calls || performance.now() - start < 2; made++) {
    const result = run(text);
    if (result instanceof Promise) await result;
  }
  return (performance.now() - start) / made;
}

/** A busy machine only ever adds time, so a figure over `most` is taken again and each size keeps its best. */
async function growthOf(run, short, long, most) {
  let [quick, slow] = [Infinity, Infinity];
  await run(short);
  for (let round = 0; round < (slow > 1000 && slow < Infinity ? 2 : 6) && !(slow / quick <= most); round++) {
    // Three times, because a short run that is cold or interrupted would hide the growth.
    for (let turn = 0; turn < 3; turn++) quick = Math.min(quick, await time(run, short, 1));
    slow = Math.min(slow, await time(run, long, 1));
  }
  return { growth: slow / quick, slow, isSteep: slow / quick > most };
}

/** Below this a step is too cheap to judge: a mere copy costs ten times more a code unit once it needs fresh pages. */
const COPY_MS_A_UNIT = 50e-6;

/**
 * Climbs through `sizes`. A step is steep if it costs over n^1.5, halfway from linear to quadratic. One steep step may
 * be a cache or the collector, so it takes two in a row to fail. The last size is only for settling that.
 */
export async function checkLinear(run, textOf, sizes) {
  let last = {};
  for (let at = 1; at < sizes.length - (last.isSteep ? 0 : 1); at++) {
    const factor = sizes[at] / sizes[at - 1];
    const step = await growthOf(run, textOf(sizes[at - 1]), textOf(sizes[at]), factor ** 1.5);
    step.isSteep &&= step.slow / sizes[at] > COPY_MS_A_UNIT;
    // The next step would take minutes.
    if (step.isSteep && (last.isSteep || step.slow > 5000)) {
      return { ...step, fault: `takes ${figure(step.growth)} times as long on ${factor} times the input` };
    }
    if (at === sizes.length - 1) break;
    last = step;
  }
  return last;
}

/** Ten times the input may cost three times the time, halfway from constant to linear. */
export async function checkConstant(run, textOf, [size]) {
  const step = await growthOf(run, textOf(size), textOf(10 * size), 3);
  return step.isSteep
    ? { ...step, fault: `takes ${figure(step.growth)} times as long on 10 times the input` }
    : step;
}
