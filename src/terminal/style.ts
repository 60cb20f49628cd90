// The style and the link in force at one point. It is a state, so its size is bounded however many escapes led to it.

import type { Escape } from "./escapes.ts";

interface Attribute {
  /** The SGR parameters that set it. */
  readonly on: string;
  /** The one that clears it. */
  readonly off: number;
}

const FONT_OFF = 10;
const UNDERLINE_OFF = 24;
const FOREGROUND_OFF = 39;
const BACKGROUND_OFF = 49;
const UNDERLINE_COLOUR_OFF = 59;
const SCRIPT_OFF = 75;

/** The SGR parameter that clears `code`, or 0 if `code` sets nothing. */
function offFor(code: number): number {
  if (code === 1 || code === 2) return 22;
  if (code === 6) return 25;
  if (code >= 3 && code <= 9) return code + 20;
  if (code >= 11 && code <= 19) return FONT_OFF;
  if ((code >= 30 && code <= 38) || (code >= 90 && code <= 97)) return FOREGROUND_OFF;
  if ((code >= 40 && code <= 48) || (code >= 100 && code <= 107)) return BACKGROUND_OFF;
  if (code >= 60 && code <= 64) return 65;
  return OTHER_OFFS[code] ?? 0;
}

const OTHER_OFFS: Readonly<Record<number, number>> = {
  20: 23,
  21: 24,
  26: 50,
  51: 54,
  52: 54,
  53: 55,
  58: 59,
  73: 75,
  74: 75,
};

/** Setting one of these replaces the last. The others add up, as bold and faint do. */
const isExclusive = (off: number): boolean =>
  off === FOREGROUND_OFF ||
  off === BACKGROUND_OFF ||
  off === UNDERLINE_OFF ||
  off === UNDERLINE_COLOUR_OFF ||
  off === FONT_OFF ||
  off === SCRIPT_OFF;

const isColour = (code: number): boolean => code === 38 || code === 48 || code === 58;

/** How many parameters follow such a code. Terminals differ on an unknown mode, and these are xterm.js's numbers. */
const partsOfColour = (mode: number): number => (mode === 5 ? 2 : mode === 2 ? 4 : mode ? 5 : 6);

/** No real parameter is longer, and one that is would be repeated on every line. */
const LONGEST_PARAMETER = 48;

export class Style {
  /** Never changed, only replaced, so that a copy is free. */
  #attributes: readonly Attribute[] = [];
  /** The sequence that opened the link, or "". */
  #link = "";

  get isLinked(): boolean {
    return this.#link !== "";
  }

  copy(): Style {
    const copy = new Style();
    copy.#attributes = this.#attributes;
    copy.#link = this.#link;
    return copy;
  }

  apply({ kind, sequence }: Escape): void {
    if (kind === "sgr") {
      const list = sequence.slice(sequence[1] === "[" ? 2 : 1, -1);
      // Most are one small number, and parsing them as lists takes a fifth of the time of wrapping coloured text.
      const code = list.length <= 2 ? Number(list) : Number.NaN;
      if (code >= 0 && !isColour(code)) this.#applyCode(code, list);
      else this.#applyParameters(list.split(";"));
    } else if (kind === "link") {
      const address = sequence.indexOf(";", sequence.indexOf(";") + 1) + 1;
      this.#link = address + terminatorOf(sequence).length < sequence.length ? sequence : "";
    } else if (kind === "reset") {
      this.#attributes = [];
      this.#link = "";
    }
  }

  /** What takes plain text to this style. */
  opener(): string {
    let opener = this.#link;
    for (const { on } of this.#attributes) opener += `\x1b[${on}m`;
    return opener;
  }

  /** What takes this style back to plain. Not a full reset, which would also end a style that the caller put around it. */
  closer(): string {
    let closer = this.#link && `\x1b]8;;${terminatorOf(this.#link)}`;
    for (const { off } of this.#attributes) closer = `\x1b[${off}m${closer}`;
    return closer;
  }

  #applyParameters(parameters: readonly string[]): void {
    for (let index = 0; index < parameters.length; index++) {
      let on = parameters[index];
      const code = Number.parseInt(on, 10) || 0;
      if (isColour(code)) {
        // A colour takes the next parameters with it, until it has all its parts or one of them has colons.
        const mode = Number.parseInt(
          on.includes(":") ? on.slice(on.indexOf(":") + 1) : parameters[index + 1],
          10,
        );
        const last = Math.min(index + partsOfColour(mode), parameters.length - 1);
        while (index < last && !parameters[index].includes(":")) on += `;${parameters[++index]}`;
        if (mode !== 2 && mode !== 5) continue;
      }
      if (on.length > LONGEST_PARAMETER) on = on.replace(/\b0+\B/g, "");
      this.#applyCode(code === 4 && /^\d+:0+\b/.test(on) ? UNDERLINE_OFF : code, on);
    }
  }

  #applyCode(code: number, parameter: string): void {
    const off = offFor(code);
    if (off === 0) {
      this.#attributes = code === 0 ? [] : this.#attributes.filter((attribute) => attribute.off !== code);
    } else if (parameter.length <= LONGEST_PARAMETER) {
      const on = isExclusive(off) ? parameter : String(code);
      const kept = this.#attributes.filter((attribute) =>
        isExclusive(off) ? attribute.off !== off : attribute.on !== on,
      );
      kept.push({ on, off });
      this.#attributes = kept;
    }
  }
}

function terminatorOf(sequence: string): string {
  return sequence.slice(sequence.endsWith("\\") ? -2 : -1);
}
