// The TypeDoc plugin that typedoc.json names: the default theme in our own frame, and the playground.

import { DefaultTheme, PageEvent, RendererEvent } from "typedoc";
import { bundleAssets } from "./assets.mjs";
import { layout } from "./layout.mjs";
import { addPlayground } from "./playground.mjs";
import { repair } from "./repair.mjs";

class SiteTheme extends DefaultTheme {
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    context.defaultLayout = (template, props) => layout(context, template, props);
    return context;
  }
}

/** Members keep their order in the source, but an entry point's exports come from many files. */
function sortExports({ project }) {
  for (const { children } of project.children.flatMap((entry) => entry.groups)) {
    children.sort((a, b) => a.name.localeCompare(b.name, "en"));
  }
}

export function load({ renderer }) {
  renderer.on(RendererEvent.BEGIN, sortExports);
  renderer.defineTheme("site", SiteTheme);
  renderer.on(PageEvent.END, (page) => {
    page.contents = repair(page.contents);
  });
  renderer.on(RendererEvent.END, bundleAssets);
  addPlayground(renderer);
}
