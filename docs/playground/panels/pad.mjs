import { displayWidth, pad } from "grapheme-string";
import { literal, preamble, showCode } from "../code.mjs";
import { asGrid, showResults } from "../results.mjs";
import { counted, number } from "../wording.mjs";

/** Each way to pad is a function of one line, and its code for a line of a given name. */
const withPad = ({ width, ...options }) => ({
  run: (line) => pad(line, width, options),
  write: (line) => `pad(${line}, ${width}, ${literal(options)})`,
});

function withString({ width, align, fill }) {
  const call = (method, length) => `.${method}(${length}, ${literal(fill)})`;
  if (align === "center") {
    return {
      run: (line) => line.padStart((line.length + width) / 2, fill).padEnd(width, fill),
      write: (line) => line + call("padStart", `(${line}.length + ${width}) / 2`) + call("padEnd", width),
    };
  }
  const method = align === "left" ? "padEnd" : "padStart";
  return { run: (line) => line[method](width, fill), write: (line) => line + call(method, width) };
}

export function showPad(section, text, settings) {
  const { width, align } = settings;
  const lines = text.split("\n");
  const isOneLine = lines.length === 1;
  const apply = ({ run, write }) =>
    isOneLine
      ? { source: write("text"), value: run(text) }
      : { source: `text.split("\\n").map((line) => ${write("line")})`, value: lines.map(run) };
  const [ours, plain] = [withPad(settings), withString(settings)].map(apply);

  // Padding never cuts, so a line that is too wide already should keep its width.
  const targets = lines.map((line) => Math.max(width, displayWidth(line)));
  const note = Math.max(...targets) > width ? ` (${isOneLine ? "the text" : "a line"} is wider already)` : "";

  function judge(name, { value }) {
    const padded = [value].flat();
    const widths = padded.map((line) => displayWidth(line));
    const excesses = widths.map((columns, line) => columns - targets[line]);
    const [least, most] = [Math.min(...widths), Math.max(...widths)];
    const [short, over] = [-Math.min(...excesses), Math.max(...excesses)];
    const columns = (least < most ? `${number(least)} to ` : "") + counted(most, "column");
    const upTo = isOneLine ? "" : "up to ";
    return {
      name,
      view: asGrid(padded, width),
      size: (isOneLine ? columns : `${counted(lines.length, "line")} of ${columns}`) + note,
      faults: [short > 0 && `${upTo}${short} short`, over > 0 && `${upTo}${over} too many`],
    };
  }
  const method = { left: "padEnd", right: "padStart", center: "padStart and padEnd" }[align];
  showResults(section, judge("pad", ours), judge(`String ${method}`, plain));
  showCode(section, [...preamble("pad", text), ours, plain]);
}
