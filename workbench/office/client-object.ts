import type { Draft } from "../document/model";
import { has, need, type ApiSet } from "./connection";
import { notLoaded, notModelled, OfficeError } from "./errors";
import type { ClientRequestContext } from "./request-context";

/** How a proxy object comes about. */
export interface Origin<T> {
  context: ClientRequestContext;
  /** Finds the thing in the document, at the object's place in the batch, unless it is known. */
  find: ((draft: Draft) => T | undefined) | { known: T };
  /** Finding nothing gives a null object, not an error. */
  orNull?: boolean;
  /** The object stays valid after its `run` for as long as this holds. */
  outlivesRun?: () => boolean;
}

export type Kind<T, P> = new (origin: Origin<T>) => P;

/** The loadable properties of a class, with the requirement set of each above WordApi 1.1. */
export type Readers<T> = Record<string, [read: (draft: Draft, target: T) => unknown, since?: ApiSet]>;

// The language and test tools look for these on any object.
const PROBES = ["then", "toJSON", "asymmetricMatch", "$$typeof", "nodeType"];

/** A member of the real class that the stand-in lacks must not pass as `undefined`, nor be set in vain. */
const STRICT: ProxyHandler<object> = {
  get(object, key, proxy): unknown {
    if (typeof key === "symbol" || key in object || PROBES.includes(key))
      return Reflect.get(object, key, proxy);
    throw notModelled(`${object.constructor.name}.${key}`);
  },
  set(object, key, value, proxy): boolean {
    if (key in object) return Reflect.set(object, key, value, proxy);
    throw notModelled(`setting ${object.constructor.name}.${String(key)}`);
  },
};

/** A proxy object: it stands for a `T` in the document, and knows only what was loaded. */
export class ClientObject<T> {
  readonly context: ClientRequestContext;
  protected readonly readers: Readers<T> = {};
  protected readonly loaded = new Map<string, unknown>();
  private readonly generation: number;
  private readonly outlivesRun: () => boolean;
  private readonly neighbours = new Map<string, unknown>();
  /** Shared with the proxy. `found` is unset until the batch that makes the object has run. */
  private readonly state: { tracked: boolean; found?: { target: T | undefined } } = { tracked: false };

  constructor({ context, find, orNull, outlivesRun }: Origin<T>) {
    this.context = context;
    this.generation = context.generation;
    this.outlivesRun = () => this.state.tracked || outlivesRun?.() === true;
    if ("known" in find) this.state.found = { target: find.known };
    else
      context.enqueue((draft) => {
        const target = find(draft);
        if (target === undefined && !orNull)
          throw new OfficeError("ItemNotFound", `No such ${new.target.name}.`);
        this.state.found = { target };
      });
    return new Proxy<this>(this, STRICT);
  }

  get isNullObject(): boolean {
    if (!this.state.found) throw notLoaded(`${this.constructor.name}.isNullObject`);
    return this.state.found.target === undefined;
  }

  load(paths?: string | string[]): this {
    const list = [paths ?? []].flat().flatMap((entry) => {
      if (typeof entry !== "string") throw notModelled("load() with an options object");
      return entry.split(",").map((path) => path.trim());
    });
    this.assertValid();
    this.queueLoad(
      list.filter((path) => path !== "" && path !== "isNullObject"),
      list.length === 0,
    );
    return this;
  }

  track(): this {
    this.assertValid();
    this.state.tracked = true;
    return this;
  }

  untrack(): this {
    this.state.tracked = false;
    return this;
  }

  protected queueLoad(paths: string[], everything: boolean): void {
    const available = Object.entries(this.readers).filter(([, [, since]]) => !since || has(since));
    for (const path of everything ? available.map(([name]) => name) : paths) {
      const [name = "", ...rest] = path.split("/");
      const reader = this.readers[name];
      if (reader) this.context.enqueue((draft) => this.capture(draft, name, reader));
      else this.loadNeighbour(name, rest.join("/"));
    }
  }

  protected read<V>(name: string): V {
    if (!this.loaded.has(name)) throw notLoaded(`${this.constructor.name}.${name}`);
    return this.loaded.get(name) as V;
  }

  /** Checks now that the object may be used, and gives a way to its target for a later command. */
  protected use(context = this.context): () => T {
    if (context !== this.context)
      throw new OfficeError("InvalidRequestContext", "The objects belong to different calls of run().");
    this.assertValid();
    return () => {
      const target = this.state.found?.target;
      if (target !== undefined) return target;
      const code = this.state.found ? "ItemNotFound" : "InvalidObjectPath";
      throw new OfficeError(code, `The ${this.constructor.name} is a null object, or its batch failed.`);
    };
  }

  protected act(command: (draft: Draft, target: T) => void): void {
    const target = this.use();
    this.context.enqueue((draft) => command(draft, target()));
  }

  protected ask<V>(compute: (draft: Draft, target: T) => V): OfficeExtension.ClientResult<V> {
    const target = this.use();
    return this.context.result((draft) => compute(draft, target()));
  }

  /** The object that a method returns. */
  protected derive<U, P>(
    kind: Kind<U, P>,
    find: (draft: Draft, target: T) => U | undefined,
    orNull = false,
  ): P {
    const target = this.use();
    return new kind({ context: this.context, find: (draft) => find(draft, target()), orNull });
  }

  /** The object behind a property. It is the same on every access, and lives as long as its owner. */
  protected neighbour<U, P>(
    name: string,
    kind: Kind<U, P>,
    find: (draft: Draft, target: T) => U | undefined,
  ): P {
    const known = this.neighbours.get(name) as ClientObject<U> | undefined;
    // One whose batch was dropped or failed is made anew.
    if (known && (known.state.found || known.generation === this.context.generation)) return known as P;
    const target = this.use();
    const { context, outlivesRun } = this;
    const orNull = name.endsWith("OrNullObject");
    const made = new kind({ context, find: (draft) => find(draft, target()), orNull, outlivesRun });
    this.neighbours.set(name, made);
    return made;
  }

  protected isLasting(): boolean {
    return this.outlivesRun();
  }

  private assertValid(): void {
    if (this.generation !== this.context.generation && !this.outlivesRun())
      throw new OfficeError(
        "InvalidObjectPath",
        `The ${this.constructor.name} outlived its run() untracked.`,
      );
  }

  private capture(draft: Draft, name: string, [read, since]: Readers<T>[string]): void {
    if (since) need(since, `${this.constructor.name}.${name}`);
    const target = this.state.found?.target;
    if (target !== undefined) this.loaded.set(name, read(draft, target));
  }

  private loadNeighbour(name: string, rest: string): void {
    const neighbour: unknown = Reflect.get(this, name);
    if (!(neighbour instanceof ClientObject)) throw notModelled(`loading ${this.constructor.name}.${name}`);
    neighbour.load(rest || undefined);
  }
}
