import { gs, looseFold, snippet } from "grapheme-string";
import { useState } from "react";

const MATCHING = { fold: looseFold() };
const SUGGESTIONS = ["education", "tu do", "الحرية", "शिक्षा", "自由"];
const MOST_RESULTS = 4;

/** The first match of each language, then the second of each, and so on. */
function find(translations, query) {
  return translations
    .flatMap(({ lang, name, paragraphs }) =>
      paragraphs
        .filter((text) => gs(text).includes(query, MATCHING))
        .map((text, rank) => ({ lang, name, text, rank })),
    )
    .sort((one, other) => one.rank - other.rank);
}

function Snippet({ text, query, lang }) {
  const parts = snippet(text, query, { width: 90 }, MATCHING);
  return (
    <p lang={lang} dir="auto">
      {parts.map((part, index) => (part.isMatch ? <mark key={index}>{part.text}</mark> : part.text))}
    </p>
  );
}

export function Search({ translations }) {
  const [typed, setTyped] = useState(SUGGESTIONS[0]);
  const query = typed.trim();
  const found = query ? find(translations, query) : [];
  return (
    <section>
      <h2>Search</h2>
      <p className="hint">Case, accents and vowel points are ignored.</p>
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
      <ul className="results">
        {found.slice(0, MOST_RESULTS).map(({ lang, name, text, rank }) => (
          <li key={lang + rank}>
            <span className="hint" lang={lang}>
              {name}
            </span>
            <Snippet text={text} query={query} lang={lang} />
          </li>
        ))}
      </ul>
      <output className="hint">
        {found.length > 0 && `Showing ${Math.min(found.length, MOST_RESULTS)} of ${found.length}`}
        {found.length === 0 && (query ? "Nothing matches." : "Type a word, or pick one.")}
      </output>
    </section>
  );
}
