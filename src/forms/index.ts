/**
 * One length rule in a text field, in a zod or valibot schema, and on the server. Importing it touches no DOM.
 *
 * @module grapheme-string/forms
 */

export { applyChange } from "./apply-change.ts";
export { applyEdit, type Edit, type EditResult } from "./apply-edit.ts";
export { type BindCounterOptions, bindCounter } from "./bind-counter.ts";
export { type Countdown, countdown } from "./countdown.ts";
export { toJsonSchema } from "./json-schema.ts";
export { type LimitInputOptions, limitInput, type TextField } from "./limit-input.ts";
export { type ValibotAction, type ValibotIssue, valibotAction } from "./valibot.ts";
export { type ZodCheck, type ZodCheckOptions, zodCheck } from "./zod.ts";
