import { lengthRule } from "grapheme-string";
import { useLengthRule } from "grapheme-string/react";
import { useRef, useState } from "react";

const post = lengthRule({ max: 80, allowBlank: false });
const DRAFT =
  "Kia ora 👋🏽 A family 👨‍👩‍👧‍👦 counts as one character, and so does a flag 🇳🇿. What has no room is marked.";

/**
 * A field cannot style part of its text, so a copy behind it carries the marks, and sets the height.
 * The copy is inert and generated content, so that a search of the page finds only the field.
 */
function Overflow({ text, overflowAt }) {
  const runs = text.slice(overflowAt).match(/\n|[^\n]+/g) ?? [];
  return (
    <div className="copy" inert aria-hidden="true">
      <span data-text={text.slice(0, overflowAt)} />
      {runs.map((run, index) =>
        run === "\n" ? (
          <span key={index}>
            <mark className="line-break" />
            <br />
          </span>
        ) : (
          <mark key={index} data-text={run} />
        ),
      )}
      <br />
    </div>
  );
}

export function Composer() {
  const [text, setText] = useState(DRAFT);
  const [posted, setPosted] = useState();
  const [wasRefused, setWasRefused] = useState(false);
  const field = useRef(null);
  const { ref, left, overflowAt, ok, result } = useLengthRule(post, {
    value: text,
    mode: "report",
    validity: false,
    ref: field,
  });
  // An empty field is no fault until someone tries to post it.
  const reason = text !== "" || wasRefused ? result.issues[0]?.message : undefined;

  function submit(event) {
    event.preventDefault();
    field.current.focus();
    setWasRefused(!ok);
    if (!ok) return;
    setPosted(text);
    setText("");
  }

  return (
    <section>
      <h2>Composer</h2>
      <p className="hint">Up to 80 characters, as a reader counts them.</p>
      <form onSubmit={submit}>
        <div className="editor">
          <Overflow text={text} overflowAt={overflowAt} />
          <textarea
            ref={ref}
            dir="auto"
            aria-label="Your post"
            aria-describedby="counter"
            aria-invalid={reason !== undefined}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </div>
        <div className="actions">
          <output id="counter" className={reason ? "over" : "hint"}>
            {left < 0 ? `${-left} too many` : `${left} left`}
            {reason && `. ${reason}.`}
          </output>
          <button type="submit" aria-disabled={!ok}>
            Post
          </button>
        </div>
      </form>
      <div role="status">
        {posted && (
          <>
            <h3>Posted</h3>
            <p className="posted">{posted}</p>
          </>
        )}
      </div>
    </section>
  );
}
