// Joins the guides to the reference: a link for each export that a guide names, and an import line for each export.

import { JSX, ReflectionKind } from "typedoc";

const TYPES = [ReflectionKind.Interface, ReflectionKind.TypeAlias];

/** A name, alone or at the start of a call. Links, headings and examples are matched only to be passed over. */
const NAME_IN_CODE = /<(a|h\d|pre)\b.*?<\/\1>|(?<=<code>)(\w+)(?=\(|<\/code>)/gs;

/** These name a unit, a tag or a method of `String` too, so they mean an export only in a guide that imports them. */
const HOMONYMS = ["graphemes", "script", "table", "normalize"];

export function importLine({ model }, context) {
  if (!model.parent?.kindOf(ReflectionKind.Module)) return;
  const keyword = model.kindOf(TYPES) ? "import type" : "import";
  const html = context.markdown(
    `\`\`\`ts\n${keyword} { ${model.name} } from "${model.parent.name}";\n\`\`\``,
  );
  return JSX.createElement("div", { class: "import" }, JSX.createElement(JSX.Raw, { html }));
}

/** Where entry points share a name, a guide means the one that it imports from, or else the first. */
function findExport(name, markdown, project) {
  const found = project.children
    .flatMap((entry) => entry.children ?? [])
    .filter((each) => each.name === name && !each.isReference());
  const importing = (names) =>
    found.find(({ parent }) => new RegExp(`import {${names}} from "${parent.name}"`).test(markdown));
  const imported = importing(`[^}]*\\b${name}\\b[^}]*`);
  return HOMONYMS.includes(name) ? imported : (imported ?? importing("[^}]*") ?? found[0]);
}

export function linkExports({ contents, model, project }, router) {
  const markdown = (model.content ?? model.readme)?.map(({ text }) => text).join("");
  if (!markdown) return contents;
  return markOptions(contents).replace(NAME_IN_CODE, (match, _skipped, name) => {
    const target = name && findExport(name, markdown, project);
    return target ? `<a href="${router.relativeUrl(model, target)}">${name}</a>` : match;
  });
}

/** The first column of a table of options holds no exports, whatever their names. */
const markOptions = (html) =>
  html.replace(/<th>Option<\/th>.*?<\/table>/gs, (table) =>
    table.replace(/<tr>\s*<td>.*?<\/td>/gs, (cell) => cell.replaceAll("<code>", '<code class="option">')),
  );
