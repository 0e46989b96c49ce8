import type { Graph } from "../../graph/client";
import { Library } from "../../graph/library";
import { RecordList } from "../../graph/record-list";
import type { Connection, Database } from "../database";

/** What the steps of a round of sync work with. */
export interface Sync {
  database: Database;
  list: RecordList;
  library: Library;
  /** Waits as long as so many writes cost of the tenant's budget. */
  pace: (writes: number) => Promise<void>;
}

export interface Pacing {
  writesPerMinute: number;
  sleep: (milliseconds: number) => Promise<void>;
}

export function syncWith(database: Database, graph: Graph, connection: Connection, pacing: Pacing): Sync {
  return {
    database,
    list: new RecordList(graph, connection),
    library: new Library(graph, connection.driveId),
    pace: (writes) => pacing.sleep((writes * 60_000) / pacing.writesPerMinute),
  };
}
