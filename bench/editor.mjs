// `npm run bench -- editor`: what lengthPlugin and its counter add to one keystroke in a document of 100 kB.

import { countGraphemes, lengthRule, measure } from "grapheme-string";
import { documentText, editorCountdown, lengthPlugin } from "grapheme-string/prosemirror";
import { history } from "prosemirror-history";
import { schema } from "prosemirror-schema-basic";
import { EditorState, Selection } from "prosemirror-state";
import { paragraphsOf } from "../examples/udhr.mjs";
import { flat } from "./corpus.mjs";
import { figure, loopOver, machine, printTable, race } from "./harness.mjs";

const BYTES = 100_000;
const LETTERS = ["x", "y"];
const LANGUAGES = { English: "eng", Russian: "rus", Hindi: "hin", Chinese: "cmn_hans" };
const GOAL_MS = 5;
/** `room` is in graphemes. */
const SITUATIONS = [
  { name: "With room", room: 1000 },
  { name: "At the limit", room: 0 },
  { name: "1,000 over, reported", room: -1000, mode: "report" },
];

/** Every third paragraph starts in bold. */
function documentIn(language) {
  const texts = paragraphsOf(language);
  const paragraphs = [];
  for (let bytes = 0; bytes < BYTES; ) {
    const text = texts[paragraphs.length % texts.length];
    const lead = paragraphs.length % 3 === 0 ? [schema.text("Note: ", [schema.mark("strong")])] : [];
    paragraphs.push(schema.node("paragraph", null, [...lead, schema.text(flat(text))]));
    bytes += measure(text, "bytes");
  }
  return schema.node("doc", null, paragraphs);
}

/** Types a letter in the middle. Each call makes a new document, and not with the letter of the call before. */
function keystroke(doc, plugin) {
  const selection = Selection.near(doc.resolve(doc.content.size >> 1));
  const state = EditorState.create({ doc, selection, plugins: plugin ? [history(), plugin] : [history()] });
  return (letter) => {
    const next = state.apply(state.tr.insertText(letter));
    // What a view and a counter ask for after each transaction.
    return plugin ? [plugin.props.decorations(next), editorCountdown(next)] : next;
  };
}

const rows = [];
for (const [name, language] of Object.entries(LANGUAGES)) {
  const doc = documentIn(language);
  const size = countGraphemes(documentText(doc));
  const plugins = SITUATIONS.map(({ room, mode }) =>
    lengthPlugin(lengthRule({ max: { graphemes: size + room, bytes: 2 * BYTES } }), { mode }),
  );
  const loops = [undefined, ...plugins].map((plugin) => loopOver(keystroke(doc, plugin)));
  const [bare, ...times] = await race(loops, LETTERS);
  const added = times.map((time) => (time - bare) / LETTERS.length / 1e6);
  rows.push([name, ...added.map(figure)]);
  if (added.some((time) => time > GOAL_MS)) process.exitCode = 1;
}

console.log(`${machine}\nMilliseconds added to a keystroke, by a rule in graphemes and bytes`);
printTable(
  ["Text", ...SITUATIONS.map(({ name }) => name)],
  [...rows, ["Goal", ...SITUATIONS.map(() => GOAL_MS)]],
);
