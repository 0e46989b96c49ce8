// A setting that is a table is edited as lines of "key = value".

export function tableToText(table: Record<string, string>): string {
  return Object.entries(table)
    .map(([key, value]) => `${key} = ${value}`)
    .join("\n");
}

/** A line without "=" gets an empty value, which the setting's own rule refuses. */
export function textToTable(text: string): Record<string, string> {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  return Object.fromEntries(
    lines.map((line) => {
      const [key = "", ...value] = line.split("=");
      return [key.trim(), value.join("=").trim()];
    }),
  );
}
