// What the forms entry exports that needs no DOM.

export { applyChange } from "./apply-change.ts";
export { applyEdit, type Edit, type EditResult } from "./apply-edit.ts";
export { type Countdown, countdown } from "./countdown.ts";
export { toJsonSchema } from "./json-schema.ts";
export { type ValibotAction, type ValibotIssue, valibotAction } from "./valibot.ts";
export { type ZodCheck, zodCheck } from "./zod.ts";
