// A command's flags: declared once, for parsing and for --help.

import { parseArgs } from "node:util";
import { closest } from "../unicode/distance.ts";
import { Failure } from "./failure.ts";

export interface Flag {
  readonly help: string;
  /** What --help calls its value, or the values that it can have. A flag with neither is a switch. */
  readonly value?: string | readonly string[];
  readonly short?: string;
}

export type FlagTable = Readonly<Record<string, Flag>>;

export interface Command {
  readonly summary: string;
  /** The flags that it needs, for the usage line. */
  readonly needs?: string;
  readonly flags: FlagTable;
  readonly examples: readonly string[];
  readonly run: (flags: Flags) => Promise<void>;
}

export function suggest(word: string, known: Iterable<string>): string {
  const nearest = closest(word, known, { max: 2, ignoreCase: true });
  return nearest === undefined ? "; see --help" : `; did you mean ${nearest}?`;
}

function checkFlag(table: FlagTable, name: string, written: string, given: string | undefined): void {
  if (!Object.keys(table).includes(name)) {
    const known = Object.keys(table).map((key) => `--${key}`);
    throw new Failure(`unknown flag ${written}${suggest(written, known)}`);
  }
  const { value } = table[name];
  if (value === undefined && given !== undefined) throw new Failure(`${written} takes no value`);
  if (value !== undefined && given === undefined) throw new Failure(`${written} needs a value`);
  if (typeof value === "object" && !value.includes(given as string)) {
    throw new Failure(`${written} must be one of ${value.join(", ")}; got "${given}"`);
  }
}

export class Flags {
  /** In the order of the command line. A switch has the value "". */
  readonly given: [name: string, value: string][] = [];
  readonly files: string[];

  constructor(args: string[], table: FlagTable) {
    const options = Object.fromEntries(
      Object.entries(table).map(([name, { value, short }]) => [
        name,
        { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
      ]),
    );
    // Checked here, because strict parsing refuses values such as that of --indent "- ".
    const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind !== "option") continue;
      const isNextFlag = !token.inlineValue && /^--[a-z]/.test(token.value ?? "");
      checkFlag(table, token.name, token.rawName, isNextFlag ? undefined : token.value);
      this.given.push([token.name, token.value ?? ""]);
    }
    this.files = positionals.length > 0 ? positionals : ["-"];
  }

  /** The last one given wins. `Value` is for a flag whose values are listed. */
  text<Value extends string = string>(name: string): Value | undefined {
    return new Map(this.given).get(name) as Value | undefined;
  }

  has(name: string): boolean {
    return this.text(name) !== undefined;
  }

  amount(name: string, least = 0): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new Failure(`--${name} must be a whole number, ${least} or more; got "${text}"`);
  }
}
