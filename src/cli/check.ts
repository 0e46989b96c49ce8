import { describeWarning, naming } from "../core/problems";
import { checkTemplate } from "../core/templates/check";
import { environment } from "./environment";
import { readFile } from "./files";
import { EXIT, printResult, type CommonOptions } from "./output";

export async function check(path: string, options: CommonOptions & { letterhead?: boolean }): Promise<void> {
  const template = { type: /\.txt$/i.test(path) ? "txt" : "docx", bytes: readFile(path) } as const;
  const settings = await (await environment(options)).firm.settings();
  const { placeholders, problems } = naming(path, () =>
    checkTemplate(template, settings, options.letterhead ? "letterhead" : "guess"),
  );

  const width = Math.max(...placeholders.map(({ text }) => text.length));
  const lines = placeholders.map(({ text, meaning }) => `${text.padEnd(width)}  ${meaning}`);
  printResult(options, { placeholders, problems }, [
    ...lines,
    `${placeholders.length} Platzhalter, ${problems.length} Fehler`,
  ]);
  for (const problem of problems) console.error(`Fehler: ${describeWarning(problem)}`);
  if (problems.length > 0) process.exitCode = EXIT.failure;
}
