import { MAX_SEARCH_LENGTH, occurrences, search, searchText } from "./search";

/** Turns stretches of one paragraph's text into ranges, with one search for each distinct text. */
export class Locator {
  private readonly searches = new Map<string, Word.RangeCollection>();

  constructor(
    private readonly paragraph: Word.Paragraph,
    private readonly text: string,
  ) {}

  /** Queues the search. */
  request({ from, to }: { from: number; to: number }): void {
    const needle = this.text.slice(from, to);
    if (this.searches.has(needle) || searchText(needle).length > MAX_SEARCH_LENGTH) return;
    this.searches.set(needle, search(this.paragraph, needle).load("items/isEmpty"));
  }

  /** After the sync. Gives nothing where Word counts other hits than we do, since the n-th may then be another. */
  range({ from, to }: { from: number; to: number }): Word.Range | undefined {
    const needle = this.text.slice(from, to);
    const hits = this.searches.get(needle)?.items;
    const starts = occurrences(this.text, needle);
    return hits?.length === starts.length ? hits[starts.indexOf(from)] : undefined;
  }
}
