import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { readStaticFile } from "./files";

export interface WorkbenchOptions {
  /** 0 takes any free port. */
  port: number;
  /** The folder that holds the built `workbench` and `addin` folders. */
  distDir: string;
}

export interface RunningWorkbench {
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";

export async function startWorkbench({ port, distDir }: WorkbenchOptions): Promise<RunningWorkbench> {
  const server = createServer((request, response) => {
    answer(request, response, distDir).catch(() => refuse(response, 500, "Die Datei ist nicht lesbar."));
  });
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, LOOPBACK, resolve));
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve, reject) => {
        server.close((error) => (error ? reject(error) : resolve()));
        server.closeAllConnections();
      }),
  };
}

async function answer(request: IncomingMessage, response: ServerResponse, distDir: string): Promise<void> {
  if (!namesThisMachine(request)) return refuse(response, 403, "Die Werkbank antwortet nur auf localhost.");
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.setHeader("Allow", "GET, HEAD");
    return refuse(response, 405, "Die Werkbank liefert nur Dateien aus.");
  }
  const file = await readStaticFile(distDir, request.url ?? "/");
  if (!file) return refuse(response, 404, "Nicht gefunden.");
  response.writeHead(200, {
    "Content-Type": file.type,
    "Content-Length": file.body.length,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(file.body);
}

/** A foreign site can point its own name at loopback (DNS rebinding), but it cannot forge `Host`. */
function namesThisMachine({ headers, socket }: IncomingMessage): boolean {
  const [, port = "80"] = /^(?:localhost|127\.0\.0\.1)(?::(\d+))?$/i.exec(headers.host ?? "") ?? ["", ""];
  return port === String(socket.localPort);
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(message);
}
