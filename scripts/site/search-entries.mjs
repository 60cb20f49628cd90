// What the search looks through: each section of a guide or the front page, each export, and each member of one.

import { DomUtils, parseDocument } from "htmlparser2";
import { ReflectionKind } from "typedoc";

const oneLine = (text) => text.replace(/\s+/g, " ").trim();

function textOf(node) {
  if (node.type === "text") return node.data;
  if (node.name === "button" || node.name === "thead") return "";
  const gap = { br: " ", td: " · " }[node.name] ?? "";
  const text = node.children?.map(textOf).join("") ?? "";
  return text + (node.name === "td" && !DomUtils.nextElementSibling(node) ? ". " : gap);
}

function sections({ contents, model, project, url }) {
  const guide = DomUtils.findOne(
    ({ attribs }) => attribs.class === "tsd-panel tsd-typography",
    parseDocument(contents).children,
  );
  const place = model === project ? "Home" : "Guide";
  const found = [{ title: model.name, place, url, text: "", code: "" }];
  for (const node of guide.children) {
    if (/^h[23]$/.test(node.name)) {
      const title = oneLine(textOf(node));
      found.push({ title, place: model.name, url: `${url}#${node.attribs.id}`, text: "", code: "" });
    } else if (node.name !== "h1") {
      found.at(-1)[node.name === "pre" ? "code" : "text"] += `${textOf(node)} `;
    }
  }
  return found.map((each) => ({
    ...each,
    kind: "guide",
    order: model === project ? 0 : project.documents.indexOf(model),
    text: oneLine(each.text),
    code: oneLine(each.code),
  }));
}

function declaration(model, router) {
  const comment = model.comment ?? (model.signatures?.[0] ?? model.getSignature)?.comment;
  const plain = (parts = []) =>
    oneLine(
      parts
        .map(({ text }) => text)
        .join("")
        .replace(/```ts|`/g, ""),
    );
  const isMember = model.parent.kindOf(ReflectionKind.ClassOrInterface);
  const owner = isMember ? model.parent : model;
  return {
    name: model.name,
    title: isMember ? `${owner.name}.${model.name}` : model.name,
    place: `${ReflectionKind.singularString(model.kind)} in ${owner.parent.name}`,
    kind: owner.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]) ? "type" : "value",
    url: router.getFullUrl(model),
    text: plain(comment?.summary),
    code: plain(comment?.getTag("@example")?.content),
  };
}

export function searchEntries(page, router) {
  const { model } = page;
  if (model.isDocument() || page.url === "index.html") return sections(page);
  if (!model.parent?.kindOf(ReflectionKind.Module)) return [];
  const members = (model.children ?? []).filter(
    (member) => !member.inheritedFrom && !member.kindOf(ReflectionKind.Constructor) && router.hasUrl(member),
  );
  return [model, ...members].map((each) => declaration(each, router));
}
