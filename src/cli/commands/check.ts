// check: which lines are over a limit.

import { fits } from "../../limit/limit.ts";
import { measure } from "../../measure/size.ts";
import type { Unit } from "../../measure/unit.ts";
import { isStyled, shownOf } from "../colour.ts";
import { escapeUnsafe, jsonLine } from "../escape.ts";
import { EXIT_CHECK_FAILED } from "../failure.ts";
import type { Command } from "../flags.ts";
import { forEachFile, linesOf, nameOf } from "../input.ts";
import { print } from "../output.ts";
import {
  budgetOf,
  JSON_FLAG,
  LIMIT_FLAGS,
  limitsOf,
  UNIT_FLAGS,
  WIDTH_FLAGS,
  widthOptionsOf,
} from "../shared-flags.ts";

interface Excess {
  readonly unit: Unit;
  readonly limit: number;
  readonly actual: number;
}

function describeExcess({ unit, limit, actual }: Excess): string {
  const plural = unit === "width" ? "columns" : UNIT_FLAGS[unit].replace("-", " ");
  return `${actual} ${actual === 1 ? plural.slice(0, -1) : plural} (limit ${limit})`;
}

export const checkCommand: Command = {
  summary: "List the lines that are over a limit, and exit with 1 if there are any",
  needs: "<limit>",
  flags: { ...LIMIT_FLAGS, ...WIDTH_FLAGS, ...JSON_FLAG },
  examples: [
    "grapheme-string check --graphemes 300 --bytes 3000 posts.txt",
    "grapheme-string check --width 80 --json *.md",
  ],
  run(flags) {
    const [budget, limits, options] = [budgetOf(flags), limitsOf(flags), widthOptionsOf(flags)];
    const asJson = flags.has("json");
    const excessesOf = (text: string): Excess[] =>
      limits
        .map(([unit, limit]) => ({
          unit,
          limit,
          actual: measure(unit === "width" ? shownOf(text) : text, unit, options),
        }))
        .filter(({ limit, actual }) => actual > limit);
    const describe = (file: string, line: number, over: readonly Excess[]) => {
      if (asJson) return jsonLine({ file, line, over });
      return `${escapeUnsafe(nameOf(file))}:${line}: ${over.map(describeExcess).join(", ")}\n`;
    };
    return forEachFile(flags, async (chunks, file) => {
      let line = 0;
      for await (const lines of linesOf(chunks)) {
        for (const text of lines) {
          line++;
          if (!isStyled(text) && fits(text, budget)) continue;
          const over = excessesOf(text);
          if (over.length === 0) continue;
          process.exitCode ||= EXIT_CHECK_FAILED;
          await print(describe(file, line, over));
        }
      }
    });
  },
};
