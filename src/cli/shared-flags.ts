// The flags that several commands take.

import type { Budget } from "../limit/limit.ts";
import type { Unit } from "../measure/unit.ts";
import type { WidthOptions } from "../measure/width-rule.ts";
import { Failure } from "./failure.ts";
import type { Flags, FlagTable } from "./flags.ts";

export const UNIT_FLAGS: Readonly<Record<Unit, string>> = {
  graphemes: "graphemes",
  codePoints: "code-points",
  codeUnits: "code-units",
  bytes: "bytes",
  width: "width",
};

export const COMMON_FLAGS: FlagTable = {
  encoding: { value: "NAME", help: "of input with no byte order mark, such as windows-1252 (default utf-8)" },
  help: { short: "h", help: "show this help" },
};

export const JSON_FLAG: FlagTable = { json: { help: "print one JSON object a line" } };

export const RAW_FLAG: FlagTable = {
  raw: { help: "keep the byte order mark, the line endings and the last line break" },
};

export const LIMIT_FLAGS: FlagTable = {
  graphemes: { value: "N", help: "at most N characters as people see them" },
  "code-points": { value: "N", help: "at most N code points" },
  "code-units": { value: "N", help: "at most N UTF-16 code units" },
  bytes: { value: "N", help: "at most N bytes of UTF-8" },
  width: { value: "N", help: "at most N columns, of which colours take none" },
};

export const WIDTH_FLAGS: FlagTable = {
  "ambiguous-width": { value: ["1", "2"], help: "columns of an East Asian Ambiguous character (default 1)" },
  terminal: { value: ["default", "clustering", "legacy"], help: "how the terminal draws clusters" },
  "tab-size": { value: "N", help: "columns between tab stops (default 8)" },
};

/** Unlike the library, the command has tab stops by default, as terminals do. */
export function widthOptionsOf(flags: Flags): WidthOptions {
  return {
    ambiguousWidth: flags.amount("ambiguous-width") as 1 | 2 | undefined,
    terminal: flags.text("terminal"),
    tabSize: flags.amount("tab-size", 1) ?? 8,
  };
}

export function limitsOf(flags: Flags): [Unit, number][] {
  const limits = Object.entries(UNIT_FLAGS).flatMap(([unit, name]): [Unit, number][] => {
    const amount = flags.amount(name);
    return amount === undefined ? [] : [[unit as Unit, amount]];
  });
  if (limits.length > 0) return limits;
  throw new Failure(`give a limit, with one or more of --${Object.values(UNIT_FLAGS).join(", --")}`);
}

export function budgetOf(flags: Flags): Budget {
  return { ...Object.fromEntries(limitsOf(flags)), ...widthOptionsOf(flags) };
}
