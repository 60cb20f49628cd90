// The frame of every page. TypeDoc's own has no landmarks, and hides the page until a script has built its menu.

import { JSX } from "typedoc";
import { importLine } from "./exports.mjs";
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
    ["style.css", "highlight.css", "theme.css"].map((name) =>
      h("link", { rel: "stylesheet", href: asset(name) }),
    ),
    h("script", null, h(JSX.Raw, { html: APPLY_THEME })),
    ["icons.js", "theme.js"].map((name) => h("script", { defer: true, src: asset(name) })),
    context.hook("head.end", context),
  );
}

export function layout(context, template, page) {
  // The content is rendered first, because that collects the headings for the page's own menu.
  const content = [
    context.header(page),
    importLine(page, context),
    template(page),
    context.hook("content.end", context),
  ];
  return h(
    "html",
    { lang: "en", "data-base": context.relativeURL("./"), "data-page": page.url },
    head(context, page),
    h(
      "body",
      null,
      h("a", { class: "skip", href: "#page-content" }, "Skip to content"),
      toolbar(context, page),
      h(
        "div",
        { class: "container container-main" },
        h("main", { class: "col-content", id: "page-content" }, content, nextGuide(context, page)),
        h(
          "div",
          { class: "col-sidebar", id: "menu" },
          h("button", { class: "close-menu", type: "button" }, "Close menu"),
          h("div", { class: "site-menu" }, navigation(context, page), themePicker()),
          h("aside", { class: "page-menu", "aria-label": "On this page" }, context.pageNavigation(page)),
        ),
      ),
      h("div", { class: "overlay" }),
      searchDialog(),
    ),
  );
}

const toolbar = ({ relativeURL, icons }, { project }) =>
  h(
    "header",
    { class: "tsd-page-toolbar" },
    h(
      "div",
      { class: "tsd-toolbar-contents container" },
      h("a", { href: relativeURL("index.html"), class: "title" }, project.name),
      h(
        "button",
        { id: "open-search", type: "button", "aria-keyshortcuts": "/ Control+K Meta+K" },
        icons.search(),
        "Search",
        h("kbd", { "aria-hidden": "true" }, "/"),
      ),
      h(
        "button",
        {
          id: "open-menu",
          type: "button",
          "aria-label": "Menu",
          "aria-controls": "menu",
          "aria-expanded": "false",
        },
        icons.menu(),
      ),
    ),
  );

const searchDialog = () =>
  h(
    "dialog",
    { id: "site-search", "aria-label": "Search" },
    h(
      "form",
      { method: "dialog" },
      h("input", {
        role: "combobox",
        placeholder: "Search the docs",
        "aria-label": "Search the docs",
        "aria-controls": "site-search-results",
        "aria-expanded": "false",
        autocapitalize: "off",
        autocomplete: "off",
        spellcheck: "false",
        enterkeyhint: "go",
        maxlength: 100,
      }),
      h("button", null, "Close"),
    ),
    h("div", { id: "site-search-results", role: "listbox", "aria-label": "Results" }),
    h("p", { role: "status" }),
  );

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
