/** Word's paragraph ids are GUIDs that last for one session, and reveal nothing about the file. */
export class LocalIds {
  private readonly guids = new Map<string, string>();

  of(nodeId: string): string {
    const guid = this.guids.get(nodeId) ?? crypto.randomUUID();
    this.guids.set(nodeId, guid);
    return guid;
  }

  /** The editor gives the id of a removed paragraph to a later one, and Word does not. */
  forget(nodeId: string): void {
    this.guids.delete(nodeId);
  }
}
