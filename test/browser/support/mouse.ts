// The desktop's mouse, for selecting text. A place is `[selector, x]`: so many pixels into an element's first line.

import { setTimeout as sleep } from "node:timers/promises";
import { until } from "./processes.ts";

/** Presses that are further apart than this are no double click. */
const DOUBLE_CLICK_MS = 600;

/** Moves the pointer, and waits until the page has seen it arrive. */
async function moveTo(page, [selector, x]) {
  const { xdotool } = page.driver.desktop;
  const target = await page.evaluate(
    (selector, x) => {
      window.pointer = undefined;
      window.onmousemove = ({ clientX, clientY }) => {
        window.pointer = [clientX, clientY];
      };
      const { left, top } = document.querySelector(selector).getBoundingClientRect();
      return [left + x, top + 10].map(Math.round);
    },
    selector,
    x,
  );
  await until(async () => {
    await page.evaluate("window.pointer = undefined");
    await xdotool("mousemove_relative", "--", 0, 1);
    const seen = await page.waitFor("window.pointer");
    const [across, down] = target.map((wanted, axis) => wanted - seen[axis]);
    if (across === 0 && down === 0) return true;
    await xdotool("mousemove_relative", "--", across, down - 1);
    await sleep(50);
  }, `the pointer at ${selector}`);
}

/** Runs `act` with the pointer at a place, and waits until the page has seen the button go up so many times. */
async function pressAt(page, place, presses, act) {
  await page.driver.desktop.xdotool("mousemove", 600, 400);
  await sleep(DOUBLE_CLICK_MS);
  await moveTo(page, place);
  await page.evaluate("window.presses = 0; onmouseup = () => void presses++; 0");
  await act(page.driver.desktop.xdotool);
  await page.waitFor(`window.presses === ${presses}`);
}

export const doubleClick = (page, place) =>
  pressAt(page, place, 2, (xdotool) => xdotool("click", "--repeat", 2, "--delay", 60, 1));

/** Moves from one place to another with the button down. */
export const sweep = (page, from, to) =>
  pressAt(page, from, 1, async (xdotool) => {
    await xdotool("mousedown", 1);
    await moveTo(page, to).finally(() => xdotool("mouseup", 1));
  });
