// The made-up tenant, as both the server and the stand-in for office.js describe it.

export const TENANT_ID = "5d7e4a10-0000-4000-8000-000000000001";
export const LOGIN_HOST = "login.microsoftonline.com";

/** Tells `authorize` who sits at the workbench, as Microsoft's cookie would. */
export const USER_PARAMETER = "workbench_user";

/** A GUID that stays the same for a mailbox. */
export function objectId(user: string): string {
  const hash = [...user].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 2 ** 44, 0);
  return `00000000-0000-4000-8000-${hash.toString(16).padStart(12, "0")}`;
}

export interface Tokens {
  token_type: "Bearer";
  access_token: string;
  id_token: string;
  client_info: string;
  scope: string;
  expires_in: number;
}

export interface Refusal {
  error: string;
  error_description: string;
}
