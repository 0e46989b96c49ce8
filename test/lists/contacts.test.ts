import { createGraph, everything } from "../../src/graph/client";
import { exportContacts } from "../../src/graph/contact-export";
import { SCOPES } from "../../src/graph/sign-in";
import { createLocalGraph } from "../../workbench/graph/local-graph";
import { sampleData } from "../support/firm";

const USER = "roth@stern.example";
const { addresses } = sampleData();
const quiet = { signal: new AbortController().signal, report: () => undefined };

function mailbox(scopes = SCOPES.writeContacts) {
  const local = createLocalGraph();
  const graph = createGraph({
    graphUrl: "http://127.0.0.1/graph",
    signIn: { token: async () => local.tokenFor(USER, scopes), signOut: async () => undefined },
    fetch: (url, init) => local.fetch(new Request(url, init)),
    sleep: async () => undefined,
  });
  return { local, graph, count: async () => (await everything(graph, "/me/contacts")).length };
}

test("contacts go four at a time, and a cancelled run is completed without duplicates", async () => {
  const { graph, count } = mailbox();
  const [batch, controller] = [jest.spyOn(graph, "batch"), new AbortController()];
  const first = await exportContacts(graph, addresses, {
    signal: controller.signal,
    report: () => controller.abort(),
  });
  expect(first.created).toBe(4);
  const renamed = addresses.map((address) => ({ ...address, lastName: `${address.lastName} II` }));
  expect(await exportContacts(graph, renamed, quiet)).toEqual({
    created: addresses.length - 4,
    present: 4,
    warnings: [],
  });
  expect(await count()).toBe(addresses.length);
  expect(Math.max(...batch.mock.calls.map(([requests]) => requests.length))).toBe(4);
});

test("a contact that the user already had is recognised by name and mail address", async () => {
  const { local, graph } = mailbox();
  local.addContact(USER, {
    displayName: "Jan Meier",
    emailAddresses: [{ address: "Jan.Meier@example.net" }],
  });
  expect((await exportContacts(graph, addresses, quiet)).present).toBe(1);
});

test("a missing permission ends the export with its cause", async () => {
  await expect(exportContacts(mailbox(SCOPES.readContacts).graph, addresses, quiet)).rejects.toThrow(
    "Berechtigung",
  );
});
