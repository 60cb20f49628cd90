// A counter that the eye sees change at once, and that a screen reader speaks once typing pauses.

const PAUSE_MS = 700;
const NOUNS = { graphemes: "character", codePoints: "code point", bytes: "byte" };

/** Speaks of characters, unless a limit on storage is nearer. */
function describe(remaining) {
  const [unit, room] = Object.entries(remaining).reduce((least, next) => (next[1] < least[1] ? next : least));
  const amount = Math.abs(room);
  return {
    isOver: room < 0,
    text: `${amount} ${NOUNS[unit]}${amount === 1 ? "" : "s"} ${room < 0 ? "too many" : "left"}`,
  };
}

/** Gives an `onChange` for `limitInput`. */
export function createCounter(field, counter, liveRegion) {
  let timer;
  return ({ remaining }) => {
    const { isOver, text } = describe(remaining);
    counter.textContent = text;
    counter.classList.toggle("error", isOver);
    field.setAttribute("aria-invalid", isOver);
    clearTimeout(timer);
    if (document.activeElement !== field) return;
    timer = setTimeout(() => {
      liveRegion.textContent = text;
    }, PAUSE_MS);
  };
}
