/** Parts as one string, with each match in brackets. */
export const marked = (parts) => parts.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join("");
