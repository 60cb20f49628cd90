// Runs in the page. Judges a clamp letter by letter, against a copy of its element that nothing clamps.

/** The ink of a letter is taken to be the middle of its font's box, this many ems high. */
const INK = 0.9;

/** Each letter and image of an element, in order, with the rectangle of its ink. */
function lettersOf(node, skipped) {
  if (node === skipped) return [];
  if (node.localName === "img") {
    return getComputedStyle(node).float === "none"
      ? [{ text: "□", ...node.getBoundingClientRect().toJSON() }]
      : [];
  }
  if (node.nodeType !== Node.TEXT_NODE)
    return [...node.childNodes].flatMap((child) => lettersOf(child, skipped));
  const half = (parseFloat(getComputedStyle(node.parentElement).fontSize) * INK) / 2;
  const range = new Range();
  return [...new Intl.Segmenter().segment(node.data)].flatMap(({ segment: text, index }) => {
    range.setStart(node, index);
    range.setEnd(node, index + text.length);
    const drawn = text.trim() && [...range.getClientRects()].findLast(({ width }) => width > 0);
    const middle = drawn && drawn.top + drawn.height / 2;
    return drawn
      ? { text, left: drawn.left, right: drawn.right, top: middle - half, bottom: middle + half }
      : [];
  });
}

function linesOf(letters) {
  const lines = [];
  let bottom = -Infinity;
  for (const letter of letters) {
    if (letter.top > bottom - 1) lines.push([]);
    lines.at(-1).push(letter);
    bottom = Math.max(bottom, letter.bottom);
  }
  return lines;
}

const overlap = (one, other) =>
  Math.min(one.right, other.right) - Math.max(one.left, other.left) > 1 &&
  Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > 1;

const clipOf = (element) =>
  element.getBoundingClientRect().bottom - parseFloat(getComputedStyle(element).borderBottomWidth);

/** The box with the ellipsis in it, if one is in sight. */
window.endingOf = (element) =>
  [...element.children].find(
    (child) =>
      child.checkVisibility({ opacityProperty: true }) &&
      [...child.children].some((part) => drawnBy(part) === "…") &&
      getComputedStyle(child).position === "absolute",
  );

/** The letters in sight, line by line. */
window.shownLines = (element) =>
  linesOf(lettersOf(element, endingOf(element)).filter(({ top }) => top < clipOf(element) - 1)).map((line) =>
    line.map(({ text }) => text).join(""),
  );

function unclampedLines(element, ending) {
  const plain = element.cloneNode(false);
  for (const name of plain.getAttributeNames()) if (name.startsWith("data-")) plain.removeAttribute(name);
  for (const child of element.childNodes) if (child !== ending) plain.append(child.cloneNode(true));
  plain.style.overflowWrap = "break-word";
  plain.style.display = "flow-root";
  element.after(plain);
  const lines = linesOf(lettersOf(plain));
  plain.remove();
  return lines;
}

/** What is wrong with a clamp of content that has one column and no blank line, if anything. */
window.clampFault = (element, count) => {
  const ending = endingOf(element);
  const wanted = unclampedLines(element, ending);
  const say = (what) =>
    `${what}, in ${count} lines of ${element.clientWidth}px: ${shownLines(element).join("|")}`;
  const letters = lettersOf(element, ending);
  const clip = clipOf(element);
  const shown = letters.filter(({ top }) => top < clip - 1);
  if (shown.some(({ bottom }) => bottom > clip + 1)) return say("half a line shows");
  if (wanted.length <= count)
    return ending || shown.length < letters.length ? say("cut for nothing") : undefined;
  if (!ending) return say("no ellipsis");

  const box = ending.getBoundingClientRect();
  const room = element.getBoundingClientRect();
  if (
    box.left < room.left - 1 ||
    box.right > room.right + 1 ||
    box.top < room.top - 2 ||
    box.bottom > clip + 1
  )
    return say("the ending sticks out");
  if (shown.some((letter) => overlap(letter, box))) return say("the ending covers text");
  if (shown.some((letter, index) => letter !== letters[index])) return say("text is missing before the cut");
  if (shown.length < wanted.slice(0, count - 1).flat().length) return say("too few lines");
  if (shown.length > wanted.slice(0, count).flat().length) return say("too many lines");

  const last = linesOf(shown)[count - 1];
  const next = wanted[count - 1].slice(last?.length ?? 0);
  if (last) {
    const distance = Math.min(...last.map(({ left, right }) => Math.max(box.left - right, left - box.right)));
    const isBeside = last.some(({ top, bottom }) => top < box.bottom && bottom > box.top);
    if (distance > 12 || !isBeside) return say("the ending is not at the end of the line");
  }
  // What the last line lost must be no more than the ending and one long word.
  const lost = next.reduce((sum, { left, right }) => sum + right - left, 0);
  if (lost > box.width + 170 && next[0].text !== "□") return say("the last line has room for more");
};
