// A box whose width is set by a slider, or by dragging its edge.

/** The edge of a box works the slider, which is the way for a keyboard. */
function bindHandle(handle, slider) {
  const tell = (type) => slider.dispatchEvent(new Event(type, { bubbles: true }));
  let grip;
  handle.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
    grip = handle.parentElement.getBoundingClientRect().right - event.clientX;
  });
  handle.addEventListener("pointermove", ({ pointerId, clientX }) => {
    if (!handle.hasPointerCapture(pointerId)) return;
    const { left, width } = handle.closest(".track").getBoundingClientRect();
    slider.value = ((clientX + grip - left) / width) * 100;
    tell("input");
  });
  handle.addEventListener("lostpointercapture", () => tell("change"));
}

/** Gives a function that takes the width of the section's boxes, in percent. */
export function bindRoom(section) {
  const slider = section.querySelector("[name=width]");
  for (const handle of section.querySelectorAll(".handle")) bindHandle(handle, slider);
  return (width) => section.style.setProperty("--room", `${width}%`);
}
