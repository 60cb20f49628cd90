// The frame of every page. TypeDoc's own has no landmarks, and hides the page until a script has built its menu.

import { JSX } from "typedoc";
import { navigation, nextGuide } from "./navigation.mjs";

const h = JSX.createElement;

// Inline, so that a chosen theme is there before the first paint.
const APPLY_THEME = 'document.documentElement.dataset.theme = localStorage.getItem("tsd-theme") || "os";';

function head(context, { model, project }) {
  const asset = (name) => context.relativeURL(`assets/${name}`, true);
  return h(
    "head",
    null,
    h("meta", { charset: "utf-8" }),
    h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    h("title", null, model === project ? project.name : `${model.name} | ${project.name}`),
    h("link", { rel: "icon", href: asset("favicon.svg") }),
    ["style.css", "highlight.css", "custom.css"].map((name) =>
      h("link", { rel: "stylesheet", href: asset(name) }),
    ),
    h("script", null, h(JSX.Raw, { html: APPLY_THEME })),
    // The icons bring the wording that main.js shows, so they go first.
    ["icons.js", "main.js", "theme.js"].map((name) => h("script", { defer: true, src: asset(name) })),
    h("script", { async: true, src: asset("search.js"), id: "tsd-search-script" }),
    context.hook("head.end", context),
  );
}

export function layout(context, template, page) {
  // The content is rendered first, because that collects the headings for the page's own menu.
  const content = [context.header(page), template(page), context.hook("content.end", context)];
  return h(
    "html",
    { lang: "en", "data-base": context.relativeURL("./"), "data-page": page.url },
    head(context, page),
    h(
      "body",
      null,
      h("a", { class: "skip", href: "#content" }, "Skip to content"),
      context.toolbar(page),
      h(
        "div",
        { class: "container container-main" },
        h("main", { class: "col-content", id: "content" }, content, nextGuide(context, page)),
        h(
          "div",
          { class: "col-sidebar" },
          h("div", { class: "site-menu" }, navigation(context, page), themePicker()),
          h("aside", { class: "page-menu", "aria-label": "On this page" }, context.pageNavigation(page)),
        ),
      ),
      h("div", { class: "overlay" }),
    ),
  );
}

const themePicker = () =>
  h(
    "aside",
    { class: "theme", "aria-label": "Settings" },
    h("label", { for: "tsd-theme" }, "Theme"),
    h(
      "select",
      { id: "tsd-theme" },
      h("option", { value: "os" }, "System"),
      h("option", { value: "light" }, "Light"),
      h("option", { value: "dark" }, "Dark"),
    ),
  );
