import { lengthRule } from "grapheme-string";
import { useLengthRule } from "grapheme-string/react";
import { useState } from "react";

const post = lengthRule({ max: 80, allowBlank: false });
const DRAFT =
  "Kia ora 👋🏽 A family 👨‍👩‍👧‍👦 counts as one character, and so does a flag 🇳🇿. What has no room is marked.";

export function Composer() {
  const [text, setText] = useState(DRAFT);
  const [posted, setPosted] = useState();
  const { ref, left, overflowAt, ok } = useLengthRule(post, { value: text, mode: "report" });

  function submit(event) {
    event.preventDefault();
    setPosted(text);
    setText("");
  }

  return (
    <section className="wide">
      <h2>Composer</h2>
      <p className="hint">Up to 80 characters, as a reader counts them.</p>
      <form onSubmit={submit}>
        <div className="editor">
          {/* A field cannot style part of its text, so a copy behind it carries the mark. It also sets the height. */}
          <div aria-hidden="true" dir="auto">
            {text.slice(0, overflowAt)}
            <mark>{text.slice(overflowAt)}</mark>{" "}
          </div>
          <textarea
            ref={ref}
            dir="auto"
            aria-label="Your post"
            aria-describedby="counter"
            aria-invalid={left < 0}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </div>
        <div className="actions">
          <span id="counter" className={left < 0 ? "over" : "hint"}>
            {left < 0 ? `${-left} too many` : `${left} left`}
          </span>
          <button type="submit" disabled={!ok}>
            Post
          </button>
        </div>
      </form>
      <output>{posted && `Posted: ${posted}`}</output>
    </section>
  );
}
