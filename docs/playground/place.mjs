// The panel that a link to the playground opens at.

/** `input` is the section of the text, which stays on screen where there is room. `panels` are those with settings. */
export function bindPlace(input, panels) {
  let current;
  for (const panel of panels) {
    // Before the listeners of its controls, one of which writes the address.
    panel.addEventListener("input", () => (current = panel), { capture: true });
    panel.querySelector("h2").tabIndex = -1;
  }

  // What is scrolled to must stop below the text.
  const measureInput = () =>
    input.parentElement.style.setProperty("--input-height", `${input.offsetHeight}px`);
  new ResizeObserver(measureInput).observe(input);

  /** How many pixels of an element's height show, between the text and the foot of the screen. */
  function shownOf(element) {
    const { top, bottom } = element.getBoundingClientRect();
    return Math.min(bottom, innerHeight) - Math.max(top, input.getBoundingClientRect().bottom);
  }

  /** Half of it shows, or it takes half of the room. The last lines of the section before do not count. */
  function isBeingRead(section) {
    const room = innerHeight - input.getBoundingClientRect().bottom;
    return shownOf(section) > Math.min(section.offsetHeight, room) / 2;
  }

  return {
    get: () => current?.id,
    set(id) {
      current = panels.find((panel) => panel.id === id);
    },
    /** Where the text stays on screen, a link can be copied from beside a panel that was only scrolled to. */
    followScroll() {
      if (current && shownOf(current.querySelector("form")) > 0) return;
      if (!isBeingRead(input.nextElementSibling)) current = panels.find(isBeingRead) ?? current;
    },
    reveal() {
      // By the next frame the label and the card have been cut, which moves all that is below them.
      requestAnimationFrame(() => {
        measureInput();
        current?.scrollIntoView({ behavior: "instant" });
        current?.querySelector("h2").focus({ preventScroll: true });
      });
    },
  };
}
