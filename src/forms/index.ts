/**
 * One length rule in a text field, in a zod or valibot schema, and on the server. Importing it touches no DOM.
 *
 * @module grapheme-string/forms
 */

export { type BindCounterOptions, bindCounter } from "./bind-counter.ts";
export * from "./exports.ts";
export { type LimitInputOptions, limitInput, type TextField } from "./limit-input.ts";
