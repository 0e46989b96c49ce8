// Word's paragraph ids are GUIDs that last for one session, and reveal nothing about the file.
const guids = new Map<string, string>();
const nodes = new Map<string, string>();

export function localIdOf(nodeId: string): string {
  const guid = guids.get(nodeId) ?? crypto.randomUUID();
  guids.set(nodeId, guid);
  nodes.set(guid, nodeId);
  return guid;
}

export function nodeIdOf(localId: string): string | undefined {
  return nodes.get(localId);
}
