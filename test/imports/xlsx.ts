import writeXlsxFile from "write-excel-file/node";

export function xlsx(sheets: Record<string, (string | number | Date | null)[][]>): Promise<Buffer> {
  const all = Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: "dd.mm.yyyy" }));
  return writeXlsxFile(all).toBuffer();
}
