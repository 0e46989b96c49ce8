import { wordHas } from "./capabilities";

/** A part of the document with text of its own. Word's `body` includes none of the others. */
export interface Story {
  body: Word.Body;
  /** What users call it. */
  label: string;
}

type Candidate = Story & { sameAsPrevious?: OfficeExtension.ClientResult<Word.LocationRelation> };

export const MARGIN_TYPES = ["FirstPage", "Primary", "EvenPages"] as const;

/** Queues `load` for every story that this Word can reach, the body first. Two round trips. */
export async function loadStories<T>(context: Word.RequestContext, load: (story: Story) => T): Promise<T[]> {
  const { body, sections } = context.document;
  sections.load("items");
  const notes: Record<string, Word.NoteItemCollection> = wordHas("notes")
    ? { Fußnote: body.footnotes.load("items"), Endnote: body.endnotes.load("items") }
    : {};
  const shapes = wordHas("textBoxes") ? loadBoxes(body) : undefined;
  await context.sync();

  // Asking for the body of a shape without text would change the document.
  const boxes = shapes?.items.filter(({ textFrame }) => textFrame.hasText) ?? [];
  const candidates: Candidate[] = [
    { body, label: "Text" },
    ...boxes.map((box) => ({ body: box.body, label: "Textfeld" })),
    ...Object.entries(notes).flatMap(([kind, { items }]) =>
      items.map((note, index) => ({ body: note.body, label: `${kind} ${index + 1}` })),
    ),
    ...MARGIN_TYPES.flatMap((type) => [
      ...margins(sections.items, "Kopfzeile", (section) => section.getHeader(type)),
      ...margins(sections.items, "Fußzeile", (section) => section.getFooter(type)),
    ]),
  ];
  const loaded = candidates.map(load);
  await context.sync();
  return loaded.filter(
    (_, index) => candidates[index]?.sameAsPrevious?.value !== Word.LocationRelation.equal,
  );
}

function loadBoxes(body: Word.Body): Word.ShapeCollection {
  const types = [Word.ShapeType.textBox, Word.ShapeType.geometricShape];
  return body.shapes.getByTypes(types).load("items/textFrame/hasText");
}

/** A section that has no header of its own shows that of the one before it. */
function margins(
  sections: Word.Section[],
  label: string,
  marginOf: (section: Word.Section) => Word.Body,
): Candidate[] {
  return sections.map(marginOf).map((body, index, all) => ({
    body,
    label,
    sameAsPrevious: all[index - 1]?.getRange("Whole").compareLocationWith(body.getRange("Whole")),
  }));
}
