import type { Warning } from "../problems";

export type Subject = "addresses" | "matters" | "courts";

/** A row, a vCard or an Outlook contact, as text by field. Several columns may feed one field. */
export interface Entry {
  /** "Zeile 7". */
  place: string;
  values: Record<string, string[]>;
}

export interface Entries {
  entries: Entry[];
  warnings: Warning[];
}

/** Leaves out what is empty. */
export function entryOf(place: string, pairs: Iterable<readonly [string, string | null | undefined]>): Entry {
  const values: Entry["values"] = {};
  for (const [field, value] of pairs) if (value) (values[field] ??= []).push(value);
  return { place, values };
}

/** Reads one entry and collects what is wrong with it. */
export class EntryReader {
  /** What has no field, or does not fit its field. It goes into the record's remark, so that nothing is lost. */
  private readonly leftOver: string[] = [];

  constructor(
    readonly entry: Entry,
    private readonly warnings: Warning[],
  ) {}

  all(field: string): string[] {
    return this.entry.values[field] ?? [];
  }

  line(field: string, separator = " "): string {
    return this.all(field)
      .join(separator)
      .replace(/ *\n\s*/g, separator)
      .replace(/\s+/g, " ");
  }

  text(field: string): string {
    return this.all(field).join("\n");
  }

  /** For cells that hold several values. */
  list(field: string, separators = /[;,\n]/): string[] {
    const items = this.all(field).flatMap((value) => value.split(separators));
    return [...new Set(items.map((item) => item.trim()).filter(Boolean))];
  }

  warn(code: string, message: string): void {
    this.warnings.push({ code, message, place: this.entry.place });
  }

  keep(label: string, value: string): void {
    if (value) this.leftOver.push(`${label}: ${value}`);
  }

  reject(code: string, label: string, value: string, cause: string): undefined {
    this.keep(label, value);
    this.warn(code, `${label} „${shortened(value)}“ ${cause}. Die Angabe steht in der Bemerkung.`);
    return undefined;
  }

  /** To be read last. */
  remark(): string {
    return [...this.all("remark"), ...this.leftOver].join("\n");
  }
}

export function shortened(text: string, most = 80): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
