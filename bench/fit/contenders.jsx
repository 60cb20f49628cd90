// Runs in the page. Each contender puts one line for each text into `root`.

import { Truncate } from "@re-dev/react-truncate";
import { fitText } from "grapheme-string/dom";
import { FitText } from "grapheme-string/react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

const inDom = (fill) => (root, texts) => {
  for (const text of texts) fill(root.appendChild(document.createElement("div")), text);
};

const inReact = (row) => (root, texts) => flushSync(() => createRoot(root).render(texts.map(row)));

window.contenders = {
  "plain CSS": inDom((element, textContent) => Object.assign(element, { textContent, className: "clipped" })),
  fitText: inDom(fitText),
  FitText: inReact((text) => <FitText key={text}>{text}</FitText>),
  "@re-dev/react-truncate": inReact((text) => (
    <div key={text}>
      <Truncate>{text}</Truncate>
    </div>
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
