import { displayWidth, pad } from "grapheme-string";
import { literal, preamble, showCode } from "../code.mjs";
import { asGrid, showResults } from "../results.mjs";
import { counted } from "../wording.mjs";

function withString(text, { width, align, fill }) {
  const call = (method, length) => `.${method}(${length}, ${literal(fill)})`;
  if (align === "left") return { source: `text${call("padEnd", width)}`, value: text.padEnd(width, fill) };
  if (align === "right")
    return { source: `text${call("padStart", width)}`, value: text.padStart(width, fill) };
  const half = Math.floor((text.length + width) / 2);
  return {
    source: `text${call("padStart", half)}${call("padEnd", width)}`,
    value: text.padStart(half, fill).padEnd(width, fill),
  };
}

export function showPad(section, text, settings) {
  const { width, ...options } = settings;
  const ours = { source: `pad(text, ${width}, ${literal(options)})`, value: pad(text, width, options) };
  const plain = withString(text, settings);

  // Padding never cuts, so a text that is too wide already should keep its width.
  const target = Math.max(width, displayWidth(text));
  function judge(name, { value }) {
    const excess = displayWidth(value) - target;
    return {
      name,
      view: asGrid([value], width),
      size: counted(displayWidth(value), "column") + (target > width ? " (the text is wider already)" : ""),
      faults: [excess < 0 && `${-excess} short`, excess > 0 && `${excess} too many`],
    };
  }
  const method = { left: "padEnd", right: "padStart", center: "padStart and padEnd" }[options.align];
  showResults(section, judge("pad", ours), judge(`String ${method}`, plain));
  showCode(section, [...preamble("pad", text), ours, plain]);
}
