import axe from "axe-core";

/** The ids of the rules of accessibility that a page breaks, with the elements at fault, and of those that it keeps. */
export async function audit(page) {
  await page.addScript(axe.source);
  return page.evaluate(async () => {
    const { violations, passes } = await window.axe.run();
    return {
      broken: violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`),
      kept: passes.map(({ id }) => id),
    };
  });
}
