import { describeWarning, UserError, type Warning } from "../core/problems";
import type { Report } from "../core/templates/fill-document";

export const EXIT = { ok: 0, failure: 1, usage: 2 };

export interface CommonOptions {
  firm?: string;
  config?: string;
  today?: string;
  json?: boolean;
}

/** Standard output gets either the JSON value or the lines, and nothing else. */
export function printResult({ json }: CommonOptions, value: object, lines: string[]): void {
  console.log(json ? JSON.stringify(value, undefined, 2) : lines.join("\n"));
}

export function printWarnings(warnings: Warning[]): void {
  for (const warning of warnings) console.error(`Warnung: ${describeWarning(warning)}`);
}

export function printWritten(options: CommonOptions, files: string[], { stopMarks, warnings }: Report): void {
  printWarnings(warnings);
  printResult(options, { stopMarks, warnings, files }, [
    ...files.map((file) => `Geschrieben: ${file}`),
    ...stopMarks.map(({ label, place }) => `Offene Stoppstelle (${place}): ${label}`),
  ]);
}

export function fail(error: unknown, options: CommonOptions): void {
  const cause = error instanceof Error ? error.message : String(error);
  const message = error instanceof UserError ? cause : `Unerwarteter Fehler: ${cause}`;
  const suggestions = error instanceof UserError ? error.suggestions : [];
  console.error(message);
  if (suggestions.length > 0)
    console.error(
      ["Meinten Sie:", ...suggestions.map(({ call, label }) => `  ${call}  ${label}`)].join("\n"),
    );
  if (options.json) printResult(options, { error: message, suggestions }, []);
  process.exitCode = EXIT.failure;
}
