// When a pane syncs. All windows share the database and take turns under one lock, so together they poll as one.
import { Dexie } from "dexie";
import { UserError } from "../core/problems";
import { Offline } from "../graph/errors";
import { SignInNeeded } from "../graph/sign-in";
import type { Cloud } from "./cloud";
import { readLocal, writeLocal, type Connection, type Database, type SyncState } from "./database";

const SECOND = 1000;
// 400 panes at this rate take a sixth of a small tenant's budget.
const POLL = 150 * SECOND;
const RETRY = 20 * SECOND;
const ON_FOCUS = 10 * SECOND;
// Lets a burst of changes go out together.
const AFTER_CHANGE = 0.3 * SECOND;

export interface SyncStatus extends SyncState {
  connection?: Connection;
  /** Whether the sample firm's records are here. */
  sample: boolean;
  unsent: number;
  /** Conflicts, refusals and messages. */
  open: number;
}

export async function readSyncStatus(database: Database): Promise<SyncStatus> {
  const [state, connection, sample = false, records, files, points, refused] = await Promise.all([
    readLocal(database, "syncState"),
    readLocal(database, "connection"),
    readLocal(database, "sample"),
    database.outbox.count(),
    database.files.where("unsent").equals(1).count(),
    database.attention.count(),
    database.outbox.where("problem").above("").count(),
  ]);
  return { ...state, connection, sample, unsent: records + files, open: points + refused };
}

function failureOf(error: unknown): SyncState["failure"] {
  const kind = error instanceof Offline ? "offline" : error instanceof SignInNeeded ? "signIn" : "other";
  return {
    kind,
    message:
      error instanceof UserError ? error.message : `Der Abgleich ist gescheitert. Ursache: ${String(error)}`,
  };
}

export class SyncLoop {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isSyncing = false;

  constructor(private readonly cloud: Cloud) {}

  start(): void {
    addEventListener("online", () => void this.sync());
    addEventListener("focus", () => void this.sync(ON_FOCUS));
    Dexie.on.storagemutated.subscribe((parts) => {
      const queues = Object.keys(parts).some((part) => /\/(outbox|files)\//.test(part));
      if (queues && !this.isSyncing) this.schedule(AFTER_CHANGE, POLL);
    });
    void this.sync(ON_FOCUS);
  }

  /** Nothing else syncs, in any window, while `work` runs. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    return navigator.locks.request(this.cloud.database.name, work);
  }

  /**
   * Never fails: the status says how it went.
   * @param unlessWithin skips the round if there is nothing to send and the last one is younger than this
   */
  async sync(unlessWithin = 0): Promise<void> {
    await this.exclusively(async () => {
      const { connection, lastSync = 0, failure, unsent } = await readSyncStatus(this.cloud.database);
      if (
        connection &&
        (unsent > 0 || failure || !lastSync || Math.abs(Date.now() - lastSync) >= unlessWithin)
      )
        await this.round(lastSync || undefined);
    });
    const { failure, unsent, open } = await readSyncStatus(this.cloud.database);
    // The jitter keeps a whole firm from polling in step after the network comes back.
    const wait =
      (failure?.kind === "offline" || (unsent > open && !failure) ? RETRY : POLL) * (1 + Math.random() / 3);
    this.schedule(wait, POLL);
  }

  private async round(lastSync: number | undefined): Promise<void> {
    this.isSyncing = true;
    const state = await this.cloud.sync().then(
      () => ({ lastSync: Date.now() }),
      (error: unknown) => ({ lastSync, failure: failureOf(error) }),
    );
    this.isSyncing = false;
    await writeLocal(this.cloud.database, "syncState", state);
  }

  private schedule(wait: number, unlessWithin: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.sync(unlessWithin), wait);
  }
}
