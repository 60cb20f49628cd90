// Mends what TypeDoc reads from the source, before any page is drawn.

import { readFileSync } from "node:fs";
import { IntersectionType, IntrinsicType, ReferenceType, UnionType, UnknownType } from "typedoc";

const fenced = (code) => `\`\`\`ts\n${code.trim()}\n\`\`\``;
const skeleton = (code) => code.replace(/[\\\s]/g, "");

const examplesIn = (file) =>
  Array.from(readFileSync(file, "utf8").matchAll(/@example\n(.*?)^ *\*(?: @|\/)/gms), ([, lines]) =>
    fenced(lines.replace(/^ *\* ?/gm, "")),
  );

/** TypeDoc reads an example as prose, where a backslash before `/`, `@`, a brace or a backtick is an escape. */
export function restoreBackslashes({ project }) {
  for (const { comment } of Object.values(project.reflections)) {
    for (const part of comment?.getTags("@example").flatMap(({ content }) => content) ?? []) {
      const written = examplesIn(comment.sourcePath).find((code) => skeleton(code) === skeleton(part.text));
      part.text = written ?? part.text;
    }
  }
}

const find = (project, name) => project.getChildByName(["grapheme-string", ...name.split(".")]);
const linkTo = (project, name) => ReferenceType.createResolvedReference(name, find(project, name), project);

/** Two types that the source must write in a roundabout way, as a reader should see them. */
export function simplifyTypes({ project }) {
  function retype(name, ...members) {
    const model = find(project, name);
    project.removeTypeReflections(model.type);
    model.type = new UnionType(members);
  }
  if (!find(project, "TextLike")) return;

  // It names a stand-in for the class, which its layer may not import.
  retype("TextLike", new IntrinsicType("string"), linkTo(project, "GraphemeString"));
  // They hide the measures' names from inference, and so from TypeDoc.
  for (const bound of ["min", "max"]) {
    const budget = [linkTo(project, "Budget"), new UnknownType("Partial<Record<Measure, number>>")];
    retype(`LengthRuleOptions.${bound}`, new IntrinsicType("number"), new IntersectionType(budget));
  }
}

/** Members keep their order in the source, but an entry point's exports come from many files. */
export function sortExports({ project }) {
  for (const { children } of project.children.flatMap((entry) => entry.groups ?? [])) {
    children.sort((a, b) => a.name.localeCompare(b.name, "en"));
  }
}
