// Bookmarks and tagged content controls are turned into ordinary placeholders, as the DOCX engine does.
import { BOOKMARKS } from "../../core/fields/numbered";
import type { Filler } from "../../core/templates/fill-paragraph";
import { wordHas } from "./capabilities";
import { coreText } from "./search";
import { loadStories, type Story } from "./stories";

export interface Slot {
  place: Word.Range | Word.ContentControl;
  placeholder: string;
}

/** The `contentControls` property lists rich text controls only. */
function controlsIn(body: Word.Body): Word.ContentControlCollection {
  if (!wordHas("plainTextControls")) return body.contentControls;
  return body.getContentControls({
    types: [Word.ContentControlType.richText, Word.ContentControlType.plainText],
  });
}

/** The stories with their text and the slots in them. Two round trips. */
export async function loadSlots(
  context: Word.RequestContext,
  filler: Pick<Filler, "bookmark" | "control">,
): Promise<{ stories: Story[]; slots: Slot[]; text: string }> {
  const names = wordHas("bookmarks") ? Object.keys(BOOKMARKS) : [];
  const bookmarks = names.map((name) => ({
    name,
    range: context.document.getBookmarkRangeOrNullObject(name),
  }));
  const stories = await loadStories(context, (story) => {
    story.body.load("text");
    return { ...story, controls: controlsIn(story.body).load("items/tag") };
  });
  const slots = [
    ...bookmarks.map(({ name, range }) => ({
      place: range,
      placeholder: !range.isNullObject && filler.bookmark(name),
    })),
    ...stories
      .flatMap(({ controls }) => controls.items)
      .map((control) => ({ place: control, placeholder: filler.control(control.tag ?? "") })),
  ].flatMap(({ place, placeholder }) => (placeholder ? [{ place, placeholder }] : []));
  const texts = [...stories.map(({ body }) => coreText(body.text)), ...slots.map((slot) => slot.placeholder)];
  return { stories, slots, text: texts.join("\r") };
}
