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
      const wanted = memoryToProperties(memory);
      const kept = Object.keys(wanted).map((key) => key.toLowerCase());
      for (const property of properties.items) {
        const key = property.key.toLowerCase();
        if (key.startsWith(MEMORY_PREFIX.toLowerCase()) && !kept.includes(key)) property.delete();
      }
      // Adding sets a property that exists, so a batch that breaks off does not leave the document without it.
      for (const [key, value] of Object.entries(wanted)) properties.add(key, value);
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
