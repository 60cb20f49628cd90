// Draws the results of speed.mjs as bars on a logarithmic scale.

import { figure } from "./harness.mjs";

const COLOURS = ["#2b6cb0", "#2f855a", "#c05621"];
const [LEFT, PLOT, BAR, ROW, TOP] = [200, 480, 12, 52, 58];
const TICKS = [1, 2, 5, 10, 20, 50, 100, 200];

const x = (ratio) => (LEFT + (Math.log(ratio) / Math.log(TICKS.at(-1))) * PLOT).toFixed(1);
const text = (left, top, content, attributes = "") =>
  `<text x="${left}" y="${top}" ${attributes}>${content}</text>`;

export function drawChart(results, groups) {
  const bottom = TOP + ROW * results.length;
  const legend = groups.flatMap((group, at) => [
    `<rect x="${LEFT + 80 * at}" y="30" width="10" height="10" fill="${COLOURS[at]}"/>`,
    text(LEFT + 80 * at + 15, 39, group),
  ]);
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${x(tick)} ${TOP - 6}V${bottom}" stroke="${tick === 1 ? "#444" : "#ddd"}"/>`,
    text(x(tick), bottom + 16, `${tick}×`, 'text-anchor="middle"'),
  ]);
  const bars = results.flatMap(({ name, means }, row) => [
    text(LEFT - 12, TOP + ROW * row + 24, name, 'text-anchor="end" font-size="13"'),
    ...means.flatMap((mean, at) => {
      const top = TOP + ROW * row + (BAR + 2) * at;
      return [
        `<path d="M${LEFT} ${top + BAR / 2}H${x(mean)}" stroke="${COLOURS[at]}" stroke-width="${BAR}"/>`,
        text(Math.max(LEFT, x(mean)) + 5, top + 10, figure(mean)),
      ];
    }),
  ]);
  const title = "Times faster than the fastest peer";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 730 ${bottom + 28}" width="730" font-family="sans-serif" font-size="11" role="img">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(LEFT, 20, title, 'font-size="14" font-weight="bold"'),
    ...legend,
    ...grid,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
