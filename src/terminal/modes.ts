// A cut must not leave the cursor hidden, or letters drawn as lines, where the whole text would not.

/** Sets a private mode, such as the cursor's, or chooses a character set. All but its last character says which. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: it is what it looks for
const SETTING = /\x1b(?:\[\?[\d;]+[hl]|[()][0-~])/g;

/** Many programs write it with every reset of the style. It needs no undoing, so it is no reason to read a whole text. */
const USUAL_CHARACTERS = "\x1b(B";

function lastSettings(text: string): Map<string, string> {
  const settings = new Map<string, string>();
  for (const [setting] of text.matchAll(SETTING)) settings.set(setting.slice(0, -1), setting);
  return settings;
}

/** The escapes that put each mode that `kept` sets as the whole of `source` leaves it. */
export function restoredModes(kept: string, source: string): string {
  const changed = [...lastSettings(kept)].filter(([, setting]) => setting !== USUAL_CHARACTERS);
  if (changed.length === 0) return "";
  const wanted = lastSettings(source);
  return changed.map(([mode, setting]) => (wanted.get(mode) === setting ? "" : wanted.get(mode))).join("");
}
