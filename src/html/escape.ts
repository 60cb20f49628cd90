// Writes text into HTML so that it stays text, whatever it follows.

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export function escapeText(text: string): string {
  return /[&<>]/.test(text) ? text.replace(/[&<>]/g, (character) => ENTITIES[character]) : text;
}

/** The end of `html` that is harmless where it stood, but that other text after it could turn into a tag or an entity. */
export function openEndOf(html: string): string {
  // Three characters say which kind of open end it is.
  return /(?:<(?:\/[a-z]*)?|&#?[a-z\d]*)$/i.exec(html)?.[0].slice(0, 3) ?? "";
}

/** `html`, with its first character as an entity if that could go on from `openEnd`. */
export function keepApart(openEnd: string, html: string): string {
  if (openEnd === "") return html;
  const sequel = openEnd === "<" ? /^[a-z/!?]/i : openEnd[0] === "&" ? /^[a-z\d#;]/i : /^[a-z/>\t\n\f\r ]/i;
  return sequel.test(html) ? `&#${html.charCodeAt(0)};${html.slice(1)}` : html;
}
