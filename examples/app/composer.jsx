import { lengthRule } from "grapheme-string";
import { useLengthRule } from "grapheme-string/react";
import { useRef, useState } from "react";

const post = lengthRule({ max: 80, allowBlank: false });
const DRAFT =
  "Kia ora 👋🏽 A family 👨‍👩‍👧‍👦 counts as one character, and so does a flag 🇳🇿. The rest is shown beneath the field.";

export function Composer() {
  const [text, setText] = useState(DRAFT);
  const [posted, setPosted] = useState("");
  const [refusal, setRefusal] = useState("");
  const field = useRef(null);
  const { ref, left, overflowAt, ok, result } = useLengthRule(post, {
    value: text,
    mode: "report",
    validity: false,
    ref: field,
  });
  const isInvalid = left < 0 || refusal !== "";

  function edit(value) {
    setText(value);
    setRefusal("");
  }

  function submit(event) {
    event.preventDefault();
    if (ok) {
      setPosted(text);
      return edit("");
    }
    field.current.focus();
    // A double click finds the field that its first click emptied, which is no fault.
    if (text || !posted) setRefusal(result.issues[0].message);
  }

  return (
    <section>
      <h2>Composer</h2>
      <p className="hint">Up to 80 characters, as a reader counts them.</p>
      <form onSubmit={submit}>
        <textarea
          ref={ref}
          rows={4}
          dir="auto"
          aria-label="Your post"
          aria-describedby="counter"
          aria-invalid={isInvalid}
          value={text}
          onChange={({ target }) => edit(target.value)}
        />
        <div className="actions">
          <output id="counter" className={isInvalid ? "over" : "hint"}>
            <bdi>{refusal || (left < 0 ? `${-left} too many` : `${left} left`)}</bdi>
          </output>
          <button type="submit" aria-disabled={!ok}>
            Post
          </button>
        </div>
      </form>
      {left < 0 && <Quote title="No room for" className="overflow" text={text.slice(overflowAt)} />}
      <div role="status">{posted && <Quote title="Posted" className="posted" text={posted} />}</div>
    </section>
  );
}

const Quote = ({ title, text, className }) => (
  <div>
    <h3>{title}</h3>
    <p className={className}>{text}</p>
  </div>
);
