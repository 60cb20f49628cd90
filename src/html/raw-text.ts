// Where comments and raw text end. htmlparser2 cannot say: that depends on the elements around, and its versions differ.

/** Where the comment, doctype or other `<!`, `<?` or `</` at `start` ends, or -1. */
export function commentEnd(html: string, start: number): number {
  if (!html.startsWith("<!--", start)) return html.indexOf(">", start) + 1 || -1;
  // `<!-->` and `<!--->` are whole comments, but `<!--!>` is not.
  const close = /--!?>/g;
  close.lastIndex = start + 2;
  for (let found = close.exec(html); found; found = close.exec(html)) {
    if (found[0] === "-->" || found.index >= start + 4) return close.lastIndex;
  }
  return -1;
}

export function isEndTagAt(html: string, offset: number, name: string): boolean {
  const end = offset + 2 + name.length;
  return /[\t\n\f\r />]/.test(html.charAt(end)) && html.slice(offset, end).toLowerCase() === `</${name}`;
}

/** Where the end tag of a raw element starts, or -1. */
export function rawTextEnd(html: string, start: number, name: string): number {
  if (name === "script") return scriptEnd(html, start);
  let end = html.indexOf("</", start);
  while (end >= 0 && !isEndTagAt(html, end, name)) end = html.indexOf("</", end + 2);
  return end;
}

/** Inside `<!--`, a `<script>` takes the next `</script>` for its own. */
function scriptEnd(html: string, start: number): number {
  const landmark = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;
  landmark.lastIndex = start;
  let isInComment = false;
  let isNested = false;
  for (let found = landmark.exec(html); found; found = landmark.exec(html)) {
    const [text] = found;
    if (text === "<!") isInComment = true;
    else if (text === "-->") isInComment = isNested = false;
    else if (text[1] !== "/") isNested = isInComment;
    else if (isNested) isNested = false;
    else return found.index;
  }
  return -1;
}
