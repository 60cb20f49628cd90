import { wordEnds } from "grapheme-string";
import { FitText } from "grapheme-string/react";
import { useState } from "react";
import { matchesIn } from "./matching.js";
import { Row } from "./row.jsx";

const SUGGESTIONS = ["education", "tu do", "الحرية", "शिक्षा", "自由"];

/** The first match of each language, then the second of each, and so on. */
function find(translations, query) {
  return translations
    .flatMap(({ paragraphs, ...language }) =>
      paragraphs
        .map((text) => matchesIn(text, query))
        .filter(Boolean)
        .map((parts, rank) => ({ ...language, parts, rank })),
    )
    .sort((one, other) => one.rank - other.rank);
}

function summary(query, count) {
  if (!query) return "Type a word, or pick one.";
  if (count === 0) return "Nothing matches.";
  return count === 1 ? "1 paragraph matches." : `${count} paragraphs match.`;
}

export function Search({ translations }) {
  const [typed, setTyped] = useState(SUGGESTIONS[0]);
  const query = typed.trim();
  const found = find(translations, query);
  return (
    <section>
      <h2>Search</h2>
      <p className="hint">Case, accents and vowel points are ignored. Each result is cut around its match.</p>
      <input
        type="search"
        aria-label="Search the declaration"
        dir="auto"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <div className="suggestions">
        {SUGGESTIONS.map((suggestion) => (
          <button type="button" key={suggestion} onClick={() => setTyped(suggestion)}>
            {suggestion}
          </button>
        ))}
      </div>
      <output className="hint">
        <bdi>{summary(query, found.length)}</bdi>
      </output>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can scroll only what has the focus */}
      <ul key={query} className="results" aria-label="Results" tabIndex={0} hidden={found.length === 0}>
        {found.map(({ lang, dir, name, parts, rank }) => (
          <Row key={lang + rank} name={`${name} ${rank + 1}`} lang={lang} dir={dir}>
            {(isOpen) => (
              <div>
                <span className="hint">{name}</span>
                <FitText as="p" dir={dir} lines={isOpen ? Infinity : 2} boundary={wordEnds}>
                  {parts}
                </FitText>
              </div>
            )}
          </Row>
        ))}
      </ul>
    </section>
  );
}
