// The DOM and React entries where there is no DOM. test/browser/fit/ has the rest.

import { execFileSync } from "node:child_process";
import test from "ava";
import { gs, lengthRule, shortenUrl } from "grapheme-string";
import { FitText, useLengthRule } from "grapheme-string/react";
import { createElement } from "react";
import { renderToString } from "react-dom/server";

test("importing either entry, in either format, touches no DOM", (t) => {
  const program = `
    require("react");
    const touched = [];
    for (const name of ["window", "document", "Element", "Text", "ResizeObserver", "requestAnimationFrame"])
      Object.defineProperty(globalThis, name, { get: () => void touched.push(name) });
    const entries = ["grapheme-string/dom", "grapheme-string/react"];
    Promise.all([...entries.map((entry) => require(entry)), ...entries.map((entry) => import(entry))])
      .then((modules) => console.log(JSON.stringify([touched, ...modules.map((module) => Object.keys(module).sort())])));`;
  const names = [
    ["clampLines", "fitText"],
    ["ClampLines", "FitText", "useLengthRule"],
  ];
  const output = execFileSync(process.execPath, ["--input-type=commonjs"], {
    input: program,
    encoding: "utf8",
  });
  t.deepEqual(JSON.parse(output), [[], ...names, ...names]);
});

test("FitText joins its children as React would, and keeps its options off the element", (t) => {
  const props = { as: "a", href: "/", lines: 2, width: 90, position: "middle", tooltip: false };
  const label = createElement(FitText, props, "<b>", [1, gs("👋🏽")], null, false);
  t.is(renderToString(label), '<a href="/">&lt;b&gt;1👋🏽</a>');
});

test("FitText sends what shorten gives with no limit, or the text if shorten throws", (t) => {
  const send = (shorten) =>
    renderToString(createElement(FitText, { shorten }, "https://ana:secret@db.example/x"));
  t.is(send(shortenUrl), "<div>https://db.example/x</div>");
  t.is(
    send(() => gs(7)),
    "<div>https://ana:secret@db.example/x</div>",
  );
});

test("FitText refuses an element among its children", (t) => {
  t.throws(() => renderToString(createElement(FitText, null, "a", createElement("b"))), {
    instanceOf: TypeError,
    message: /^each child of FitText must be a string/,
  });
});

function useOnServer(rule, options) {
  let state: ReturnType<typeof useLengthRule>;
  renderToString(
    createElement(() => {
      state = useLengthRule(rule, options);
    }),
  );
  return state;
}

test("useLengthRule counts a value on the first render, in the rule's own measure", (t) => {
  const rule = lengthRule({
    max: { words: 1 },
    measures: { words: (text) => text.trim().split(" ").length },
  });
  const { ref, ...state } = useOnServer(rule, { value: "one two" });
  t.deepEqual(state, {
    left: -1,
    unit: "words",
    overflowAt: 4,
    ok: false,
    dropped: "",
    result: rule.check("one two"),
  });
  t.is(typeof ref, "function");
  t.is(useOnServer(lengthRule({ max: 5 })).left, 5);
});

test("useLengthRule refuses an unknown option, and what is no rule", (t) => {
  t.throws(() => useOnServer(lengthRule({ max: 5 }), { vaule: "" }), {
    instanceOf: TypeError,
    message: /"vaule"/,
  });
  t.throws(() => useOnServer(5), { instanceOf: TypeError, message: /^rule must be/ });
});
