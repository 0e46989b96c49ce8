// Several clients edit and sync at once while Graph throttles, expires tokens and loses replies.
import { UserError } from "../../src/core/problems";
import { decide } from "../../src/store/attention";
import { ADMIN, connected, listRows, sampleSite, storedRecords, type Device } from "./site";

const CLIENTS = 4;
const STEPS = 240;
const OWN_FIELDS = ["street", "remark", "profession", "web"];
const SHARED = [1006, 1007, 1008];

/** A linear congruential generator, so that a failure can be repeated. */
function randomFrom(seed: number) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

test.each([1, 2, 3, 4])(
  "with seed %i all clients end with the same data, and nothing is lost or doubled",
  async (seed) => {
    const random = randomFrom(seed);
    const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
    const odd = seed % 2 === 1;
    const graph = await sampleSite({
      behaviours: {
        deltaHasFields: odd,
        duplicateStatus: odd ? 400 : 409,
        patchReturnsETag: seed < 3,
        replaysDelta: seed > 1,
        pageSize: 9,
      },
    });
    const offline = new Set<number>();
    const clients: Device[] = [];
    for (let index = 0; index < CLIENTS; index++)
      clients.push(
        await connected(graph, ADMIN, (request) =>
          offline.has(index) ? Promise.reject(new TypeError("offline")) : graph.fetch(request),
        ),
      );
    const rowsAtStart = listRows(graph).length;

    const faults = { throttled: 0, lost: 0, expired: 0 };
    graph.inject(({ inBatch }) => {
      const chance = random();
      if (chance < 0.1) {
        faults.throttled++;
        return { throttle: pick([429, 503] as const), retryAfter: 1 };
      }
      if (chance < 0.2 && !inBatch) {
        faults.lost++;
        return "lostReply";
      }
      if (chance < 0.21) graph.expireTokens();
      return undefined;
    });

    const created: string[] = [];
    const notes: string[] = [];
    const lastWritten = new Map<string, string>();
    const lastContested = new Map<number, string>();
    const rounds = new Map<number, Promise<unknown>>();
    for (let step = 0; step < STEPS; step++) {
      const index = Math.floor(random() * CLIENTS);
      const { store, edit, addAddress, addMatter, sync } = clients[index];
      const [chance, text] = [random(), `${index}-${step}`];
      if (chance < 0.12) created.push((await addAddress({ lastName: text })).id);
      else if (chance < 0.24) created.push((await addMatter({ shortTitle: text })).id);
      else if (chance < 0.42) {
        const number = pick(SHARED);
        await edit(number, { [OWN_FIELDS[index]]: text });
        lastWritten.set(`${number} ${OWN_FIELDS[index]}`, text);
      } else if (chance < 0.52) {
        const before = (await store.matterByNumber("1/15"))!;
        await store.save([
          {
            kind: "matter",
            before,
            after: { ...before, notes: [...before.notes, { id: text, at: "", by: "", text }] },
          },
        ]);
        notes.push(text);
      } else if (chance < 0.56) {
        await edit(1001, { city: text });
        lastContested.set(index, text);
      } else if (chance < 0.6) void (offline.delete(index) || offline.add(index));
      else if (chance < 0.63) {
        graph.expireDeltaTokens();
        faults.expired++;
      } else {
        // A round is left running, so that it meets the next edits and the other clients' rounds.
        await rounds.get(index);
        rounds.set(
          index,
          sync().catch((error) => expect(error).toBeInstanceOf(UserError)),
        );
      }
    }
    await Promise.all(rounds.values());
    graph.inject(undefined);
    offline.clear();
    const settle = async () => {
      for (const client of [...clients, ...clients]) await client.sync();
    };
    await settle();

    expect(Math.min(...Object.values(faults))).toBeGreaterThan(0);
    // Only the contested field may ask, and the very last value written there is stored or still offered.
    const asked = (await Promise.all(clients.map((client) => client.points()))).map((points) =>
      points.filter(({ type }) => type !== "message"),
    );
    expect(
      asked.flat().filter(({ recordId, path }) => `${recordId} ${path}` !== "address-1001 city"),
    ).toEqual([]);
    const newest = [...lastContested.values()]
      .sort((a, b) => Number(a.split("-")[1]) - Number(b.split("-")[1]))
      .at(-1);
    expect([
      (await clients[0].store.addressByNumber(1001))!.city,
      ...asked.flat().map(({ ours }) => ours),
    ]).toContain(newest);
    for (const [index, points] of asked.entries())
      for (const point of points) await decide(clients[index].database, point, "theirs");
    await settle();

    const byId = (a, b) => a.id.localeCompare(b.id);
    const stored = storedRecords(graph).sort(byId);
    for (const { database } of clients) {
      expect((await database.rows.toArray()).map(({ data }) => data).sort(byId)).toEqual(stored);
      expect(await database.outbox.count()).toBe(0);
    }
    expect(listRows(graph).filter(({ Kind }) => Kind !== "history")).toHaveLength(
      rowsAtStart + created.length,
    );
    expect(stored.map(({ id }) => id)).toEqual(expect.arrayContaining(created));
    const numbers = stored.flatMap(({ number }) => number ?? []);
    expect(new Set(numbers).size).toBe(numbers.length);
    const record = (number) => stored.find((other) => other.number === number);
    expect(
      record("1/15")
        .notes.map(({ text }) => text)
        .sort(),
    ).toEqual(notes.sort());
    for (const [place, text] of lastWritten)
      expect(record(Number(place.split(" ")[0]))[place.split(" ")[1]]).toBe(text);
  },
);
