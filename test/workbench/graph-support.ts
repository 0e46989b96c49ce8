import { createLocalGraph, type LocalGraph, type LocalGraphOptions } from "../../workbench/graph/local-graph";

const API = "http://localhost:3000/graph/v1.0";
export const SITE_URL = "https://stern.sharepoint.example/sites/kanzlei";
export const SITE_PATH = "/sites/stern.sharepoint.example:/sites/kanzlei";
export const OWNER = "lehmann@stern.example";
export const MEMBER = "anna.roth@stern.example";
export const CONFLICT = "@microsoft.graph.conflictBehavior";
export const UNIT = 327_680;
const COLUMNS = [
  { name: "Key", text: {}, indexed: true, enforceUniqueValues: true },
  { name: "Kind", text: {}, indexed: true },
  { name: "Json", text: { allowMultipleLines: true } },
  { name: "Gone", boolean: {} },
  { name: "Count", number: {} },
];

export type Send = ReturnType<typeof sender>;

/** Objects go as JSON, text and bytes as they are. Without a user it sends no token. */
export function sender(graph: LocalGraph, user?: string, scopes = ["Sites.FullControl.All"]) {
  const auth = user && { Authorization: `Bearer ${graph.tokenFor(user, scopes)}` };
  return async (method: string, url: string, body?: any, headers: Record<string, string> = {}) => {
    const isJson = typeof body === "object" && !ArrayBuffer.isView(body);
    const response = await graph.fetch(
      new Request(url.startsWith("/") ? API + url : url, {
        method,
        headers: { ...auth, ...(isJson && { "Content-Type": "application/json" }), ...headers },
        body: isJson ? JSON.stringify(body) : body,
      }),
    );
    const bytes = Buffer.from(await response.arrayBuffer());
    const json = response.headers.get("Content-Type")?.includes("json") && JSON.parse(bytes.toString());
    return { status: response.status, headers: response.headers, bytes, json };
  };
}

export async function provision(options: LocalGraphOptions = {}) {
  const graph = createLocalGraph(options);
  const send = sender(graph, OWNER);
  const site = `/sites/${(await send("GET", SITE_PATH)).json.id}`;
  const add = async (list: object) => `${site}/lists/${(await send("POST", `${site}/lists`, list)).json.id}`;
  const list = await add({ displayName: "Records", columns: COLUMNS, list: { template: "genericList" } });
  const library = await add({ displayName: "Ablage", list: { template: "documentLibrary" } });
  const drive = `/drives/${(await send("GET", `${library}/drive`)).json.id}`;
  const seed = (count: number) =>
    graph.seedRows(
      SITE_URL,
      "Records",
      Array.from({ length: count }, (_, at) => ({ Key: `k${at}`, Kind: "a" })),
    );
  return { graph, send, anonymous: sender(graph), site, list, items: `${list}/items`, drive, seed };
}

export async function readAll(send: Send, url: string) {
  const value: any[] = [];
  for (let pages = 1; ; pages++) {
    const { json } = await send("GET", url);
    value.push(...json.value);
    url = json["@odata.nextLink"];
    if (!url) return { value, pages, deltaLink: json["@odata.deltaLink"] as string };
  }
}

export const status = async (reply: ReturnType<Send>) => (await reply).status;
export const ids = ({ value }: { value: any[] }) => value.map(({ id }) => id);
export const names = ({ value }: { value: any[] }) => value.map(({ name }) => name);
