import type { Draft } from "../document/model";
import { host } from "./connection";
import { asOfficeError, notLoaded, OfficeError } from "./errors";

export type Command = (draft: Draft) => void;

interface Trackable {
  track(): unknown;
  untrack(): unknown;
}

const MAX_PENDING_BATCHES = 50;
let pendingBatches = 0;

/** The queue of commands behind the proxy objects. Nothing reaches the document before `sync`. */
export class ClientRequestContext implements Pick<OfficeExtension.ClientRequestContext, "sync"> {
  /** Goes up whenever a `run` ends, which is when untracked objects die. */
  generation = 0;
  private runs = 0;
  private queue: Command[] = [];
  private executing: Draft | undefined;

  readonly trackedObjects = {
    add: (objects: Trackable | Trackable[]): void => [objects].flat().forEach((object) => object.track()),
    remove: (objects: Trackable | Trackable[]): void =>
      [objects].flat().forEach((object) => object.untrack()),
  };

  /** A command that another command gives rise to, such as loading an item, runs in its place. */
  enqueue(command: Command): void {
    if (this.executing) command(this.executing);
    else this.queue.push(command);
  }

  result<T>(compute: (draft: Draft) => T): OfficeExtension.ClientResult<T> {
    let computed: { value: T } | undefined;
    this.enqueue((draft) => (computed = { value: compute(draft) }));
    return {
      get value(): T {
        if (!computed) throw notLoaded("ClientResult.value");
        return computed.value;
      },
    };
  }

  load(object: { load(paths?: string | string[]): unknown }, paths?: string | string[]): void {
    object.load(paths);
  }

  async sync<T>(passThrough?: T): Promise<T> {
    const commands = this.queue.splice(0);
    if (commands.length === 0) return passThrough as T;
    if (pendingBatches >= MAX_PENDING_BATCHES)
      throw new OfficeError("GeneralException", `More than ${MAX_PENDING_BATCHES} batches are waiting.`);
    pendingBatches++;
    try {
      await host().roundTrip((draft) => this.execute(commands, draft));
      return passThrough as T;
    } catch (error) {
      throw asOfficeError(error);
    } finally {
      pendingBatches--;
    }
  }

  /** What `batch` leaves in the queue is sent when it succeeds, and dropped when it fails. */
  async run<T>(batch: (context: this) => Promise<T>): Promise<T> {
    this.runs++;
    try {
      // Office calls the batch only after `run` has returned.
      return await this.sync(await Promise.resolve(this).then(batch));
    } finally {
      if (--this.runs === 0) {
        this.queue = [];
        this.generation++;
      }
    }
  }

  private execute(commands: Command[], draft: Draft): void {
    this.executing = draft;
    try {
      for (const command of commands) command(draft);
    } finally {
      this.executing = undefined;
    }
  }
}
