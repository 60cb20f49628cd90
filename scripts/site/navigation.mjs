// The site's menu, as plain links: the guides, the entry points, and the groups of the entry point that is open.

import { JSX } from "typedoc";

const h = JSX.createElement;

const isWithin = (model, parent) =>
  model !== undefined && (model === parent || isWithin(model.parent, parent));

export function navigation(context, { model, project }) {
  const item = (target) =>
    h(
      "li",
      null,
      h(
        "a",
        // To load the open page again would reset the playground.
        target === model
          ? { href: "#page-content", "aria-current": "page" }
          : { href: context.urlTo(target) },
        target.name,
      ),
      target.parent === project && isWithin(model, target) && target.groups?.map(group),
    );
  const group = ({ title, children }) => [
    title !== "none" && h("p", null, title),
    h("ul", null, children.map(item)),
  ];
  return h("nav", { class: "contents", "aria-label": "Site" }, project.groups.map(group));
}

export function nextGuide(context, { model, project }) {
  const guides = project.groups.find(({ title }) => title === "Guides").children;
  const next = guides.includes(model) && guides[guides.indexOf(model) + 1];
  return (
    next && h("p", { class: "next" }, "Next: ", h("a", { href: context.urlTo(next), rel: "next" }, next.name))
  );
}
