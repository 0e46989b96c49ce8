import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Values by id. On disk it is a journal with a JSON value a line, so a write costs the same at any size. */
export class Table<T extends { id: string }> {
  private readonly entries = new Map<string, T>();
  private readonly file: string | undefined;

  constructor(dataDir: string | undefined, name: string) {
    this.file = dataDir && path.join(dataDir, "state", `${name}.jsonl`);
    if (!this.file) return;
    mkdirSync(path.dirname(this.file), { recursive: true });
    if (existsSync(this.file)) this.load(this.file);
  }

  get size(): number {
    return this.entries.size;
  }

  get(id: string): T | undefined {
    return this.entries.get(id);
  }

  all(): T[] {
    return [...this.entries.values()];
  }

  put(values: T[]): void {
    if (this.file) appendFileSync(this.file, toLines(values));
    for (const value of values) this.entries.set(value.id, value);
  }

  private load(file: string): void {
    const lines = readFileSync(file, "utf8").split("\n");
    // A process that was ended in mid-write leaves a last line without its line end.
    const torn = lines.pop() !== "";
    for (const line of lines) {
      const value = JSON.parse(line) as T;
      this.entries.set(value.id, value);
    }
    if (!torn && lines.length <= 2 * this.size) return;
    writeFileSync(`${file}.new`, toLines(this.all()));
    renameSync(`${file}.new`, file);
  }
}

function toLines(values: unknown[]): string {
  return values.map((value) => `${JSON.stringify(value)}\n`).join("");
}
