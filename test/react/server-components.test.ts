// The components in React's server components: a server writes a payload, and another process renders it to HTML.

import { execFileSync } from "node:child_process";
import test from "ava";

/** React's own hook makes each module that is marked "use client" a set of references. */
const SERVER = `
  require("react-server-dom-webpack/node-register")();
  const { renderToPipeableStream } = require("react-server-dom-webpack/server");
  const { createElement: h } = require("react");
  const { highlight } = require("grapheme-string");
  const { ClampLines, FitText } = require("grapheme-string/react");

  const Post = async () => h("p", null, "A ", h("b", null, "long"), " post");
  const page = h("main", null,
    h(FitText, { as: "h2", position: "middle" }, highlight("Report.pdf", "port")),
    h(ClampLines, { lines: 3, more: h("a", { href: "/7" }, "more") }, h(Post)),
  );
  const manifest = new Proxy({}, { get: (_, id) => ({ id: "entry", chunks: [], name: id.split("#")[1] }) });
  renderToPipeableStream(page, manifest).pipe(process.stdout);`;

const CLIENT = `
  globalThis.__webpack_require__ = () => require("grapheme-string/react");
  const { createFromNodeStream } = require("react-server-dom-webpack/client");
  const { renderToString } = require("react-dom/server");
  createFromNodeStream(process.stdin, { moduleMap: null, moduleLoading: null }).then((page) =>
    process.stdin.on("close", () => process.stdout.write(renderToString(page))));`;

const run = (args, input) =>
  execFileSync(process.execPath, ["--input-type=commonjs", ...args], {
    input,
    encoding: "utf8",
    env: { ...process.env, NODE_OPTIONS: "", NODE_ENV: "production" },
  });

test("a server component renders FitText with parts, and ClampLines with server children", (t) => {
  const payload = run(["--conditions=react-server", "--eval", SERVER]);
  for (const name of ["FitText", "ClampLines"]) t.true(payload.includes(`I["entry",[],"${name}"]`), payload);
  t.regex(
    run(["--eval", CLIENT], payload),
    /^<main><h2>Re<mark>port<\/mark>\.pdf<\/h2><div style="[^"]*line-clamp:3[^"]*"><p>A <b>long<\/b> post<\/p><\/div><\/main>$/,
  );
});
