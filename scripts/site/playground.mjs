// Puts the playground's markup, script and style on its page.

import { readFileSync } from "node:fs";
import { JSX } from "typedoc";

const h = JSX.createElement;

export function addPlayground(renderer) {
  const onItsPage = (hook, render) =>
    renderer.hooks.on(hook, (context) => (context.page.model.name === "Playground" ? render(context) : null));

  onItsPage("head.end", ({ relativeURL }) => [
    h("link", { rel: "stylesheet", href: relativeURL("assets/playground.css", true) }),
    h("script", { defer: true, src: relativeURL("assets/playground.js", true) }),
  ]);
  onItsPage("content.end", () => h(JSX.Raw, { html: readFileSync("docs/playground/page.html", "utf8") }));
}
