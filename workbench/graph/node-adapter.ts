import type { IncomingMessage, ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { ConnectionLost } from "./faults";

/** The server that mounts this must have checked `Host`, since links are built from it. */
export async function serveWith(
  answer: (request: Request) => Promise<Response>,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  try {
    const response = await answer(await toRequest(incoming));
    const body = Buffer.from(await response.arrayBuffer());
    response.headers.forEach((value, name) => outgoing.setHeader(name, value));
    outgoing.statusCode = response.status;
    outgoing.end(body);
  } catch (error) {
    if (!(error instanceof ConnectionLost) && !incoming.errored) throw error;
    outgoing.destroy();
  }
}

async function toRequest(incoming: IncomingMessage): Promise<Request> {
  const { method = "GET", url = "/" } = incoming;
  const headers = new Headers();
  for (const [name, value] of Object.entries(incoming.headers)) headers.set(name, String(value));
  const body = method === "GET" || method === "HEAD" ? undefined : new Uint8Array(await buffer(incoming));
  return new Request(`http://${incoming.headers.host}${url}`, { method, headers, body });
}
