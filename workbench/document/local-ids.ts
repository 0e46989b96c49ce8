/** Word's paragraph ids are GUIDs that last for one session, and reveal nothing about the file. */
export class LocalIds {
  /** Whether the second half of a split paragraph keeps the id, as is reported of Word on the Mac. */
  followMarks = false;
  private readonly guids = new Map<string, string>();

  of(nodeId: string): string {
    const guid = this.guids.get(nodeId) ?? crypto.randomUUID();
    this.guids.set(nodeId, guid);
    return guid;
  }

  /** Gives the id that is new now that `second` has been split off `first`. */
  split(first: string | undefined, second: string): string {
    const fresh = this.of(second);
    if (this.followMarks && first) this.guids.set(second, this.of(first)).set(first, fresh);
    return fresh;
  }

  /** The editor gives the id of a removed paragraph to a later one, and Word does not. */
  forget(nodeId: string): void {
    this.guids.delete(nodeId);
  }
}
