// Mends what keyboards and screen readers trip over in the HTML of TypeDoc's templates.

/** A summary is a button, and a link inside a button cannot be reached. */
const unlinkSummaries = (html) =>
  html.replace(/<summary\b.*?<\/summary>/gs, (summary) =>
    summary.replace(/<a [^>]*class="tsd-anchor-icon".*?<\/a>/gs, ""),
  );

/** The templates pick a heading's tag for its size, and skip levels. */
function levelHeadings(html) {
  const open = [];
  return html.replace(/<h([1-6])\b/g, (tag, digit) => {
    const level = Number(digit);
    while (open.at(-1) >= level) open.pop();
    open.push(level);
    return open.length === level ? tag : `${tag} aria-level="${open.length}"`;
  });
}

/** A wide table scrolls by itself on a phone, and so must take the focus. */
const focusTables = (html) => html.replaceAll("<table>", '<table tabindex="0">');

export const repair = (html) => focusTables(levelHeadings(unlinkSummaries(html)));
