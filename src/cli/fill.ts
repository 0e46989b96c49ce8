import { requireMatter, requireParty } from "../core/calls/lookups";
import { openDocx } from "../core/docx/open";
import { baseContext } from "../core/fields/context";
import { inRole } from "../core/matters/participants";
import { naming } from "../core/problems";
import { contextFiller } from "../core/templates/context-filler";
import { fillDocument } from "../core/templates/fill-document";
import { environment } from "./environment";
import { readFile, writeFile } from "./files";
import { printWritten, type CommonOptions } from "./output";

interface FillOptions extends CommonOptions {
  matter: string;
  to?: string;
  letterhead?: boolean;
  output: string;
}

export async function fill(path: string, options: FillOptions): Promise<void> {
  const template = readFile(path);
  const { firm, today } = await environment(options);
  const base = await baseContext(firm, today);
  const file = await requireMatter(firm, options.matter);
  const [, role, position] = /^(.+?)(\d*)$/.exec(options.to?.trim().toUpperCase() ?? "") ?? [];
  const recipient = role
    ? requireParty(file, role, Number(position || 1), base.settings)
    : inRole(file, "M")[0];

  const filler = contextFiller({ ...base, file, recipient }, options.letterhead ? "letterhead" : "block");
  const docx = naming(path, () => openDocx(template));
  const report = naming(path, () => fillDocument(docx, filler));
  writeFile(options.output, docx.parts.toBytes());
  printWritten(options, [options.output], report);
}
