// The TypeDoc plugin that typedoc.json names: the default theme in our own frame, with our search and the playground.

import { Application, Converter, DefaultTheme, PageEvent, RendererEvent } from "typedoc";
import { bundleAssets } from "./assets.mjs";
import { linkExports } from "./exports.mjs";
import { keepCodeInHeadings } from "./headings.mjs";
import { layout } from "./layout.mjs";
import { restoreBackslashes, simplifyTypes, sortExports } from "./model.mjs";
import { addPlayground } from "./playground.mjs";
import { repair } from "./repair.mjs";
import { searchEntries } from "./search-entries.mjs";

class SiteTheme extends DefaultTheme {
  async preRender(event) {
    await super.preRender(event);
    // The highlighter gives up on a line that takes long, as its first does on a busy machine.
    this.owner.markedPlugin.getHighlighted('import { a } from "a";\na("a", { a: 1 }); // a', "ts");
  }

  getRenderContext(page) {
    const context = super.getRenderContext(page);
    context.defaultLayout = (template, props) => layout(context, template, props);
    return context;
  }
}

export function load(application) {
  const { converter, renderer, options } = application;
  // Only now, because TypeDoc reads its options again after it has loaded the plugins.
  application.on(Application.EVENT_BOOTSTRAP_END, () =>
    options.setValue("markdownItLoader", keepCodeInHeadings),
  );
  converter.on(Converter.EVENT_RESOLVE_BEGIN, restoreBackslashes);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, simplifyTypes);
  renderer.on(RendererEvent.BEGIN, sortExports);
  renderer.defineTheme("site", SiteTheme);

  const entries = [];
  renderer.on(PageEvent.END, (page) => {
    entries.push(...searchEntries(page, renderer.router));
    page.contents = repair(linkExports(page, renderer.router));
  });
  // Last, because TypeDoc copies its own assets on the same event.
  renderer.on(
    RendererEvent.END,
    ({ outputDirectory }) => bundleAssets(outputDirectory, entries.splice(0)),
    -1,
  );
  addPlayground(renderer);
}
