// The text of --help.

import type { Command, FlagTable } from "./flags.ts";

const HELP_COLUMN = 24;

function row(term: string, help: string): string {
  const start = `  ${term}  `;
  return start.length > HELP_COLUMN
    ? `  ${term}\n${" ".repeat(HELP_COLUMN)}${help}`
    : start.padEnd(HELP_COLUMN) + help;
}

function flagRows(table: FlagTable): string[] {
  return Object.entries(table).map(([name, { short, value = [], help }]) =>
    row(`${short ? `-${short}, ` : ""}--${name} ${[value].flat().join("|")}`.trim(), help),
  );
}

const examplesOf = (examples: readonly string[]) => [
  "Examples:",
  ...examples.map((example) => `  ${example}`),
];

const FOOTER = [
  "With no file, or with -, it reads standard input. Output is UTF-8.",
  "Exit status: 0 for success, 1 for a failed check, 2 for a wrong call or an unreadable file.",
];

const page = (...sections: string[][]) => `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;

export function commandHelp(name: string, { summary, needs, examples }: Command, flags: FlagTable): string {
  return page(
    [`Usage: grapheme-string ${name} ${needs ? `${needs} ` : ""}[flags] [file...]`],
    [`${summary}.`],
    ["Flags:", ...flagRows(flags)],
    examplesOf(examples),
    FOOTER,
  );
}

export function generalHelp(commands: ReadonlyMap<string, Command>): string {
  return page(
    ["Usage: grapheme-string <command> [flags] [file...]"],
    ["Commands:", ...Array.from(commands, ([name, { summary }]) => `  ${name.padEnd(10)}${summary}`)],
    [
      "Flags:",
      row("-h, --help", "show this help, or after a command its flags"),
      row("--version", "show the version"),
    ],
    examplesOf(Array.from(commands.values(), ({ examples }) => examples[0])),
    FOOTER,
  );
}
