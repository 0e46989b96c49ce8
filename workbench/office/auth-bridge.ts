// `window.nestedAppAuthBridge`. Microsoft documents no protocol; this is the one that MSAL's BridgeProxy speaks.
import {
  LOGIN_HOST,
  objectId,
  TENANT_ID,
  USER_PARAMETER,
  type Refusal,
  type Tokens,
} from "../identity/directory";
import { host } from "./connection";

interface BridgeRequest {
  requestId: string;
  method: string;
  tokenParams?: { clientId: string; scope: string };
}

type Outcome = { success: boolean } & Record<string, unknown>;
type Listener = (message: string) => void;

const STATUSES: Record<string, string> = {
  interaction_required: "USER_INTERACTION_REQUIRED",
  consent_required: "USER_INTERACTION_REQUIRED",
  access_denied: "USER_CANCEL",
};

const listeners = new Set<Listener>();

export const authBridge = {
  addEventListener: (_type: "message", listener: Listener): void => void listeners.add(listener),
  removeEventListener: (_type: "message", listener: Listener): void => void listeners.delete(listener),
  postMessage: (message: string): void => void host().busyWith(respond(JSON.parse(message) as BridgeRequest)),
};

async function respond(request: BridgeRequest): Promise<void> {
  const outcome = await perform(request).catch(() => failure("NO_NETWORK"));
  const { requestId } = request;
  const message = JSON.stringify({ messageType: "NestedAppAuthResponse", requestId, ...outcome });
  listeners.forEach((listener) => listener(message));
}

async function perform({ method, tokenParams }: BridgeRequest): Promise<Outcome> {
  if (method === "GetInitContext")
    return { success: true, initContext: { sdkName: "Workbench", sdkVersion: "1" } };
  if (!tokenParams || !["GetToken", "GetTokenPopup"].includes(method)) return failure("PERSISTENT_ERROR");
  const { mailbox, name } = host().user;
  const { clientId, scope } = tokenParams;
  const body = new URLSearchParams({ client_id: clientId, scope, method, [USER_PARAMETER]: mailbox });
  const token = (await (await fetch("/identity/broker", { method: "POST", body })).json()) as
    Tokens | Refusal;
  if ("error" in token) return failure(STATUSES[token.error] ?? "PERSISTENT_ERROR", token);
  const account = {
    environment: LOGIN_HOST,
    tenantId: TENANT_ID,
    localAccountId: objectId(mailbox),
    username: mailbox,
    name,
  };
  return { success: true, token, account };
}

function failure(status: string, refusal?: Refusal): Outcome {
  return { success: false, error: { status, code: refusal?.error, description: refusal?.error_description } };
}
