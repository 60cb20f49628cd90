import { ClampLines } from "grapheme-string/react";
import { useRef, useState } from "react";

function Card({ lang, dir, name, paragraphs }) {
  const [isOpen, setIsOpen] = useState(false);
  const card = useRef(null);
  const [first, second] = paragraphs.filter((text) => text.length > 30 && !text.includes("1948"));

  // The button is about to go, so the card takes the focus. To give it to "Less" would scroll past the new text.
  function toggle() {
    card.current.focus({ preventScroll: true });
    setIsOpen(!isOpen);
  }

  // "More" is back only once the card has been cut again.
  function onFit({ isCut }) {
    if (isCut && document.activeElement === card.current) card.current.querySelector("button").focus();
  }

  const button = (label) => (
    <button type="button" lang="en" aria-label={`${label}: ${name}`} aria-expanded={isOpen} onClick={toggle}>
      {label}
    </button>
  );

  return (
    <article ref={card} lang={lang} dir={dir} aria-label={name} tabIndex={-1}>
      <ClampLines lines={isOpen ? Infinity : 4} more={button("More")} onFit={onFit}>
        <p>
          <b>{name}</b> · {first}
        </p>
        <p>
          {second}{" "}
          <a href="#source" lang="en" aria-label={`Source: ${name}`}>
            Source
          </a>
        </p>
      </ClampLines>
      {isOpen && button("Less")}
    </article>
  );
}

export function Cards({ translations }) {
  return (
    <section className="wide">
      <h2>Cards</h2>
      <p className="hint">
        Four lines of paragraphs, bold and links. A card has a button only while it is cut, and opens while a
        hidden link has the focus.
      </p>
      <div className="cards">
        {translations.map((translation) => (
          <Card key={translation.lang} {...translation} />
        ))}
      </div>
    </section>
  );
}
