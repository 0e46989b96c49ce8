import {
  MEMORY_PREFIX,
  memoryFromProperties,
  memoryToProperties,
  type Memory,
} from "../../core/letters/memory";

/** The document's memory. It can be used after the next sync. */
export interface LoadedMemory {
  read(): Memory;
  /** Queues the change. */
  write(memory: Memory): void;
}

export function loadMemory(context: Word.RequestContext): LoadedMemory {
  const properties = context.document.properties.customProperties.load("items/key,items/value");
  return {
    read: () =>
      memoryFromProperties(properties.items.map(({ key, value }) => ({ key, value: value as unknown }))),
    write(memory) {
      const ours = properties.items.filter(({ key }) =>
        key.toLowerCase().startsWith(MEMORY_PREFIX.toLowerCase()),
      );
      for (const property of ours) property.delete();
      for (const [key, value] of Object.entries(memoryToProperties(memory))) properties.add(key, value);
    },
  };
}

export function readMemory(): Promise<Memory> {
  return Word.run(async (context) => (await context.sync(loadMemory(context))).read());
}

export function changeMemory(change: (old: Memory) => Memory): Promise<Memory> {
  return Word.run(async (context) => {
    const loaded = await context.sync(loadMemory(context));
    const memory = change(loaded.read());
    loaded.write(memory);
    return context.sync(memory);
  });
}
