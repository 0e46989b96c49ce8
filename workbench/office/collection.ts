import type { Draft } from "../document/model";
import { ClientObject, type Kind, type Origin } from "./client-object";

/** A collection is asked for its members anew by every load. */
export type Members<T> = (draft: Draft) => T[];

export abstract class Collection<T, P extends ClientObject<T>> extends ClientObject<Members<T>> {
  protected abstract readonly item: Kind<T, P>;

  get items(): P[] {
    return this.read("items");
  }

  protected override queueLoad(paths: string[], everything: boolean): void {
    const itemPaths = paths.map((path) => path.replace(/^items(\/|$)/, "")).filter((path) => path !== "");
    this.act((draft, members) => {
      const items = Array.from(members(draft), (member) => new this.item(this.originOf(member)));
      this.loaded.set("items", items);
      // A bare "items" loads the items' own properties too.
      for (const item of items) item.load(everything ? undefined : itemPaths);
    });
  }

  private originOf(member: T): Origin<T> {
    return { context: this.context, find: { known: member }, outlivesRun: () => this.isLasting() };
  }
}

/** A collection in document order. */
export abstract class Sequence<T, P extends ClientObject<T>> extends Collection<T, P> {
  getFirst(): P {
    return this.at(0, false);
  }

  getFirstOrNullObject(): P {
    return this.at(0, true);
  }

  protected at(index: number, orNull: boolean): P {
    return this.derive(this.item, (draft, members) => members(draft).at(index), orNull);
  }
}
