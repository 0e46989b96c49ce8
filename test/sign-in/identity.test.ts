import { createHash } from "node:crypto";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createIdentity } from "../../workbench/identity/identity";

const VERIFIER = "v".repeat(43);
const identity = createIdentity((user, scopes) => `${user} ${scopes}`);
const server = createServer((request, response) => void identity.serve(request, response));
let origin: string;

beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => server.close().closeAllConnections());

const client = () => ({ client_id: "app", redirect_uri: `${origin}/addin/sign-in.html` });

function authorize(changes = {}, headers = {}) {
  const query = new URLSearchParams({
    ...client(),
    scope: "User.Read openid",
    response_type: "code",
    response_mode: "fragment",
    code_challenge: createHash("sha256").update(VERIFIER).digest("base64url"),
    code_challenge_method: "S256",
    workbench_user: "roth@stern.example",
    ...changes,
  });
  return fetch(`${origin}/identity/common/oauth2/v2.0/authorize?${query}`, { redirect: "manual", headers });
}

async function newCode() {
  const { hash } = new URL((await authorize()).headers.get("Location")!);
  return new URLSearchParams(hash.slice(1)).get("code")!;
}

async function redeem(code: string, code_verifier: string) {
  const body = new URLSearchParams({ ...client(), grant_type: "authorization_code", code, code_verifier });
  return (await fetch(`${origin}/identity/common/oauth2/v2.0/token`, { method: "POST", body })).json();
}

test("a code gives a token once", async () => {
  const code = await newCode();
  expect(await redeem(code, VERIFIER)).toMatchObject({ access_token: "roth@stern.example User.Read" });
  expect(await redeem(code, VERIFIER)).toMatchObject({ error: "invalid_grant" });
});

test("a wrong verifier gives none", async () => {
  expect(await redeem(await newCode(), "w".repeat(43))).toMatchObject({ error: "invalid_grant" });
});

test.each([
  { redirect_uri: "https://elsewhere.example/" },
  { code_challenge_method: "plain" },
  { scope: "openid" },
])("%j is refused", async (changes) => expect((await authorize(changes)).status).toBe(400));

test.each([{ Origin: "https://elsewhere.example" }, { Origin: "null" }, { "Sec-Fetch-Site": "cross-site" }])(
  "%j is forbidden",
  async (headers) => expect((await authorize({}, headers)).status).toBe(403),
);
