// Turns what the package does into text, so that two engines or two builds can be compared.

export const encode = (text) =>
  Uint8Array.from(encodeURIComponent(text).match(/%..|./g), (part) =>
    part.length > 1 ? Number.parseInt(part.slice(1), 16) : part.charCodeAt(0),
  );

const DEEPEST = 5;

function show(value, depth = 0) {
  if (typeof value === "function") return "a function";
  if (Object(value) !== value) return typeof value === "string" ? `"${value}"` : String(value);
  if (depth === DEEPEST) return "…";
  if (value[Symbol.iterator]) return `[${Array.from(value, (item) => show(item, depth + 1))}]`;
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${key}: ${show(value[key], depth + 1)}`)}}`;
}

/** Each engine words its own errors. The package's say what they got. */
const showError = ({ name, message }) => (message.includes("; got ") ? `${name}: ${message}` : name);

function outcomeOf(call) {
  try {
    return show(call());
  } catch (error) {
    return showError(error);
  }
}

const PROSE = "Łódź 👩🏽‍💻 is <b>*far*</b>, \x1b[31m日本語\x1b[39m.\n\nSee https://example.com/a/b.txt";

/** Good and bad values for a first, a second and a third argument. */
const ARGUMENTS = [
  [undefined, null, 3, "o", PROSE, [["a", "é"]], { max: 3 }, { text: PROSE, spans: [{ start: 1, end: 20 }] }],
  [undefined, null, -1, 4, 30, "a", [], { width: 17 }, { bytes: 25 }],
  [undefined, null, { ellipsis: "…" }, { ellipsis: "..", position: "middle" }],
];

function outcomesOf(call) {
  const [firsts, seconds, thirds] = ARGUMENTS;
  return firsts.flatMap((a) => seconds.flatMap((b) => thirds.map((c) => outcomeOf(() => call(a, b, c)))));
}

/** These need the host's web streams, or its locales. */
const FROM_THE_HOST = ["stream", "localeCompare", "toLowerCase", "toUpperCase", "resolvedOptions"];

function memberOutcomes(object, keys) {
  return keys
    .filter((key) => key !== "constructor" && !FROM_THE_HOST.includes(key))
    .sort()
    .flatMap((key) => {
      const outcomes =
        typeof object[key] === "function"
          ? outcomesOf((...values) => object[key](...values))
          : [show(object[key])];
      return outcomes.map((outcome) => `${key}: ${outcome}`);
    });
}

/** What an export does with every mix of those arguments, whatever it is: a function, a class, or an object of methods. */
export function probe(name, value) {
  if (Object(value) !== value) return [show(value)];
  // React's own objects differ between its development and production builds.
  if (value.$$typeof) return ["a component"];
  if (typeof value !== "function") return memberOutcomes(value, Object.keys(value));
  if (/^[a-z]/.test(name)) return outcomesOf(value);
  const instance = name === "GraphemeString" ? new value(PROSE) : new value();
  return [value.name, ...memberOutcomes(instance, Object.getOwnPropertyNames(value.prototype))];
}

/** Enough of a `TextEncoder` for the examples. */
class TextEncoder {
  encode = encode;
}

/** The value at each `// =>` of an example. `modules` has each entry by its name. */
export async function runExample({ entries, run }, modules) {
  const values = [];
  const scope = Object.assign({}, ...entries.map((entry) => modules[entry]), {
    TextEncoder,
    load: (entry) => modules[entry],
    check: (actual) => values.push(show(actual)),
  });
  try {
    await run(scope);
  } catch (error) {
    values.push(`threw ${error}`);
  }
  return values;
}
