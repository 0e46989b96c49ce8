// Word's search takes no patterns that can be trusted. Text is matched here, and then found as the n-th literal hit.

export const MAX_SEARCH_LENGTH = 255;

const CODES: Record<string, string> = { "^": "^^", "\t": "^t", "\n": "^l", "\u00a0": "^s" };

/** Word's text with a line break as `\n`, which is how the core spells it. */
export function coreText(wordText: string): string {
  return wordText.replaceAll("\v", "\n");
}

export function searchText(text: string): string {
  return text.replace(/[\^\t\n\u00a0]/g, (character) => CODES[character] ?? character);
}

export function search(scope: Word.Body | Word.Paragraph | Word.Range, text: string): Word.RangeCollection {
  return scope.search(searchText(text), { matchCase: true });
}

/** Where a search finds `needle`: from left to right, without overlapping. */
export function occurrences(text: string, needle: string): number[] {
  const starts: number[] = [];
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length)) starts.push(at);
  return starts;
}
