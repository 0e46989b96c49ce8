import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { startWorkbench, type RunningWorkbench } from "../../workbench/server/server";
import { tempFolder } from "../support/judges";

let server: RunningWorkbench;
beforeAll(async () => {
  const distDir = tempFolder();
  fs.mkdirSync(path.join(distDir, "addin"));
  const script = '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js">';
  fs.writeFileSync(path.join(distDir, "addin/word.html"), script);
  fs.writeFileSync(path.join(distDir, "outside.txt"), "not served");
  server = await startWorkbench({ port: 0, distDir });
});
afterAll(() => server.close());

const statusOf = (options: http.RequestOptions) =>
  new Promise((resolve) =>
    http.request(server.url, options, (reply) => resolve(reply.resume().statusCode)).end(),
  );

test("a pane gets the stand-in in place of office.js, on loopback", async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(`${server.url}addin/word.html`)).text()).toBe('<script src="/office.js">');
});

test("other folders, other host names and other methods are refused", async () => {
  expect(await statusOf({ path: "/../outside.txt" })).toBe(404);
  expect(await statusOf({ path: "/addin/%2e%2e%2foutside.txt" })).toBe(404);
  expect(await statusOf({ path: "/addin/word.html", headers: { Host: "example.com" } })).toBe(403);
  expect(await statusOf({ path: "/addin/word.html", method: "PUT" })).toBe(405);
});
