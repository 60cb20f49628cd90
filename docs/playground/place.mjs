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

  function isInSight(section) {
    const { top, bottom } = section.getBoundingClientRect();
    return bottom > input.getBoundingClientRect().bottom + 1 && top < innerHeight;
  }

  return {
    get: () => current?.id,
    set(id) {
      current = panels.find((panel) => panel.id === id);
    },
    /** Where the text stays on screen, a link can be copied from beside a panel that was only scrolled to. */
    followScroll() {
      const isAtTop = isInSight(input.nextElementSibling);
      if (!isAtTop && !(current && isInSight(current))) current = panels.find(isInSight) ?? current;
    },
    reveal() {
      measureInput();
      current?.scrollIntoView({ behavior: "instant" });
      current?.querySelector("h2").focus({ preventScroll: true });
    },
  };
}
