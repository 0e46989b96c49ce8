import { nodeSignIn } from "../../src/cli/sign-in";
import { UserError } from "../../src/core/problems";
import { readConfig } from "../../src/graph/config";
import { SignInNeeded } from "../../src/graph/sign-in";
import { issueTokens } from "../../workbench/identity/tokens";

const config = readConfig('{ "clientId": "test-client", "tenant": "stern.example" }');
const SECRET = { KANZLEISTERN_CLIENT_SECRET: "geheim" };
const ASKING = { scopes: ["User.Read"], interactive: true };
const SILENT = { ...ASKING, interactive: false };
const DEVICE_CODE = {
  user_code: "ABC123",
  device_code: "d",
  verification_uri: "https://login.example/device",
  expires_in: 900,
  interval: 0,
};

let forms: Record<string, string>[];
let refusals: { devicecode?: object; token?: object };
let prompt: jest.SpyInstance;
let network: jest.SpyInstance;

/** Takes the place of `fetch`, so that nothing leaves the process. */
async function microsoft(url: unknown, options?: RequestInit) {
  const endpoint = new URL(String(url)).pathname.split("/").at(-1) as keyof typeof refusals;
  if (refusals[endpoint]) return Response.json(refusals[endpoint], { status: 400 });
  if (endpoint === "devicecode") return Response.json(DEVICE_CODE);
  const form = Object.fromEntries(new URLSearchParams(options!.body as string));
  const access_token = `token ${forms.push(form)}`;
  if (form.client_secret) return Response.json({ access_token, token_type: "Bearer", expires_in: 3600 });
  const consent = { user: "roth@stern.example", clientId: "test-client", scopes: ASKING.scopes };
  return Response.json({ ...issueTokens(consent, () => access_token), refresh_token: "refresh" });
}

beforeEach(() => {
  forms = [];
  refusals = {};
  network = jest.spyOn(globalThis, "fetch").mockImplementation(microsoft);
  prompt = jest.spyOn(console, "error").mockImplementation(() => {});
});
afterEach(() => jest.restoreAllMocks());

test("a given token comes first, and needs no registration", async () => {
  const signIn = nodeSignIn(readConfig("{}"), { KANZLEISTERN_TOKEN: "given", ...SECRET });
  expect(await signIn.token(SILENT)).toBe("given");
  expect(network).not.toHaveBeenCalled();
});

test("anything else needs one", async () => {
  await expect(nodeSignIn(readConfig("{}"), {}).token(ASKING)).rejects.toThrow("„clientId“");
});

test.each([SECRET, {}])("offline is a TypeError with %j", async (env) => {
  network.mockRejectedValue(new TypeError("fetch failed"));
  await expect(nodeSignIn(config, env).token(ASKING)).rejects.toBeInstanceOf(TypeError);
});

describe("client credentials", () => {
  test("ask for Graph's default scope, once until a refresh", async () => {
    const signIn = nodeSignIn(config, SECRET);
    expect([await signIn.token(SILENT), await signIn.token(SILENT)]).toEqual(["token 1", "token 1"]);
    expect(await signIn.token({ ...SILENT, refresh: true })).toBe("token 2");
    expect(forms[0]).toMatchObject({
      grant_type: "client_credentials",
      scope: "https://graph.microsoft.com/.default",
    });
  });

  test("need a real tenant", async () => {
    await expect(nodeSignIn({ ...config, tenant: "organizations" }, SECRET).token(SILENT)).rejects.toThrow(
      "„tenant“",
    );
  });

  test("a wrong secret is named but not shown", async () => {
    refusals.token = { error: "invalid_client", error_description: "AADSTS7000215: geheim" };
    await expect(nodeSignIn(config, SECRET).token(SILENT)).rejects.toThrow(
      new UserError("Der geheime Clientschlüssel ist falsch oder abgelaufen."),
    );
  });
});

describe("device code", () => {
  test("prompts once in German, then renews silently until signed out", async () => {
    const signIn = nodeSignIn(config, {});
    await expect(signIn.token(SILENT)).rejects.toBeInstanceOf(SignInNeeded);
    expect(await Promise.all([signIn.token(ASKING), signIn.token(ASKING)])).toEqual(["token 1", "token 1"]);
    expect(await signIn.token(SILENT)).toBe("token 1");
    expect(await signIn.token({ ...SILENT, refresh: true })).toBe("token 2");
    expect(prompt.mock.calls).toEqual([
      ["Zum Anmelden öffnen Sie https://login.example/device und geben Sie den Code ABC123 ein."],
    ]);
    await signIn.signOut();
    await expect(signIn.token(SILENT)).rejects.toBeInstanceOf(SignInNeeded);
  });

  test("refuses another account", async () => {
    await expect(
      nodeSignIn(config, {}).token({ ...ASKING, loginHint: "stern@stern.example" }),
    ).rejects.toThrow("Sie sind als roth@");
  });

  test.each([
    ["token", "authorization_declined", "abgebrochen"],
    ["token", "expired_token", "abgelaufen"],
    ["token", "invalid_client", "öffentliche Clientflows"],
    ["devicecode", "unauthorized_client", "keinen Anmeldecode"],
  ])("%s answering %s is explained", async (endpoint, error, message) => {
    refusals = { [endpoint]: { error } };
    await expect(nodeSignIn(config, {}).token(ASKING)).rejects.toThrow(message);
  });
});
