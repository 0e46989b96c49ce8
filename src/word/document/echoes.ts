/** Word reports the paragraphs that we insert just like those that the user types. This tells them apart. */
export class Echoes {
  /** Off where Word has no paragraph ids, and so no events either. */
  enabled = false;
  private readonly known = new Set<string>();

  /** Sends the batch, and notes `inserted` as our own. */
  async sync(context: Word.RequestContext, inserted: Word.ParagraphCollection): Promise<void> {
    if (this.enabled) inserted.load("items/uniqueLocalId");
    await context.sync();
    if (this.enabled) for (const { uniqueLocalId } of inserted.items) this.known.add(uniqueLocalId);
  }

  /** Those that we neither inserted nor have seen before, as we do when Word's undo brings one back. */
  takeNew(ids: string[]): string[] {
    const fresh = ids.filter((id) => !this.known.has(id));
    for (const id of fresh) this.known.add(id);
    return fresh;
  }
}
