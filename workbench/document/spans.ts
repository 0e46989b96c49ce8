/** The main text, a header, a footer, a note or a text box: "main", or the id of its root node. */
export type Story = string;

/** Positions count from the start of the story, and a paragraph mark counts as one, as in Word. */
export interface Stretch {
  story: Story;
  start: number;
  end: number;
}

export interface Span extends Stretch {
  /** How many changes of the log these positions already include. */
  version: number;
}

/** The stretch was replaced by `length` characters. */
export interface Change extends Stretch {
  length: number;
}

interface Logged {
  readonly log: readonly Change[];
}

export function spanOf({ log }: Logged, story: Story, start: number, end = start): Span {
  return { story, start, end, version: log.length };
}

/** Where the span is now. */
export function current(document: Logged, span: Span): Span {
  const changes = document.log.slice(span.version).filter(({ story }) => story === span.story);
  const { start, end } = changes.reduce<Stretch>(follow, span);
  return spanOf(document, span.story, start, end);
}

/** Text inserted at an edge stays outside; text that replaces a part of the stretch takes its place. */
function follow({ story, start, end }: Stretch, change: Change): Stretch {
  const shift = change.length - (change.end - change.start);
  const newEnd = end <= change.start ? end : Math.max(end, change.end) + shift;
  const newStart = start >= change.end ? start + shift : Math.min(start, change.start);
  return { story, start: start === end ? newEnd : Math.min(newStart, newEnd), end: newEnd };
}

export function relation(a: Stretch, b: Stretch): `${Word.LocationRelation}` {
  if (a.story !== b.story) return "Unrelated";
  if (a.start === b.start && a.end === b.end) return "Equal";
  if (a.end < b.start) return "Before";
  if (a.start > b.end) return "After";
  if (a.start === b.start) return a.end > b.end ? "ContainsStart" : "InsideStart";
  // A position lies before a character, so one at the end of a stretch is outside it.
  if (a.end === b.start) return "AdjacentBefore";
  if (a.start === b.end) return "AdjacentAfter";
  if (a.end === b.end) return a.start < b.start ? "ContainsEnd" : "InsideEnd";
  if (a.start < b.start) return a.end > b.end ? "Contains" : "OverlapsBefore";
  return a.end < b.end ? "Inside" : "OverlapsAfter";
}
