import { excerpt } from "grapheme-string";
import { FitText } from "grapheme-string/react";
import { useState } from "react";

function Card({ lang, name, paragraphs }) {
  const [isCut, setIsCut] = useState(false);
  const [isOpen, setIsOpen] = useState(false);
  // An open card is never cut, but still needs its button.
  const onFit = (fit) => isOpen || setIsCut(fit.isCut);
  return (
    <article>
      <h3 lang={lang} dir="auto">
        {name}
      </h3>
      <FitText
        as="p"
        lang={lang}
        dir="auto"
        lines={isOpen ? Infinity : 3}
        shorten={excerpt}
        tooltip={false}
        onFit={onFit}
      >
        {paragraphs.find((text) => text.length > 40 && !text.includes("1948"))}
      </FitText>
      <button type="button" hidden={!isCut} aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? "Less" : "More"}
      </button>
    </article>
  );
}

export function Cards({ translations }) {
  return (
    <section className="wide">
      <h2>Cards</h2>
      <p className="hint">Three lines that end at a word. A card has a button only while its text is cut.</p>
      <div className="cards">
        {translations.map((translation) => (
          <Card key={translation.lang} {...translation} />
        ))}
      </div>
    </section>
  );
}
