// Runs in the page. Each contender puts one line, or one card, for each text into `root`.

import { Truncate } from "@re-dev/react-truncate";
import { clampLines, fitText } from "grapheme-string/dom";
import { ClampLines, FitText } from "grapheme-string/react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

const inDom = (fill) => (root, texts) => {
  for (const text of texts) fill(root.appendChild(document.createElement("div")), text);
};

const inReact = (row) => (root, texts) => flushSync(() => createRoot(root).render(texts.map(row)));

const LINES = 2;

function fillCard(element, text) {
  const create = (name, properties) => Object.assign(document.createElement(name), properties);
  element.append(
    create("b", { textContent: "Note " }),
    create("a", { href: "#", textContent: text }),
    " ",
    text,
  );
  return create("button", { textContent: "more" });
}

window.contenders = {
  "plain CSS": inDom((element, textContent) => Object.assign(element, { textContent, className: "clipped" })),
  fitText: inDom(fitText),
  FitText: inReact((text) => <FitText key={text}>{text}</FitText>),
  "@re-dev/react-truncate": inReact((text) => (
    <div key={text}>
      <Truncate>{text}</Truncate>
    </div>
  )),
  "CSS line-clamp": inDom((element, text) => {
    fillCard(element, text);
    element.style.cssText = `display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: ${LINES}; overflow: hidden`;
  }),
  clampLines: inDom((element, text) => clampLines(element, { lines: LINES, more: fillCard(element, text) })),
  ClampLines: inReact((text) => (
    <ClampLines key={text} lines={LINES} more={<button type="button">more</button>}>
      <b>Note </b>
      <a href="#note">{text}</a> {text}
    </ClampLines>
  )),
};

/** Waits until three frames in a row have changed nothing. */
window.settled = async () => {
  let quietFrames = 0;
  const observer = new MutationObserver(() => {
    quietFrames = 0;
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  while (quietFrames++ < 3) await new Promise(requestAnimationFrame);
  observer.disconnect();
};
