// The authorization code flow with PKCE (RFC 7636), without a form to fill in.
import { createHash, randomUUID } from "node:crypto";
import { USER_PARAMETER } from "./directory";
import { expectValue, OAuthError, required } from "./oauth";
import { readConsent, type Consent } from "./tokens";

interface Issued {
  consent: Consent;
  challenge: string;
  redirectUri: string;
}

const CODE_LIFETIME_MILLISECONDS = 60_000;

export class CodeFlow {
  private readonly codes = new Map<string, Issued>();

  /** Gives the address that the browser returns to. */
  authorize({ searchParams: query, origin }: URL): string {
    const redirectUri = required(query, "redirect_uri");
    if (!URL.canParse(redirectUri) || new URL(redirectUri).origin !== origin)
      throw new OAuthError("invalid_request", "AADSTS50011: The redirect URI is not the workbench's.");
    expectValue(query, "response_type", "code");
    expectValue(query, "response_mode", "fragment");
    expectValue(query, "code_challenge_method", "S256");
    const consent = readConsent(query, required(query, USER_PARAMETER));
    const code = randomUUID();
    this.codes.set(code, { consent, redirectUri, challenge: required(query, "code_challenge") });
    setTimeout(() => this.codes.delete(code), CODE_LIFETIME_MILLISECONDS).unref();
    const response = new URLSearchParams({ code, state: query.get("state") ?? "" });
    return new URL(`#${response.toString()}`, redirectUri).href;
  }

  redeem(form: URLSearchParams): Consent {
    expectValue(form, "grant_type", "authorization_code");
    const code = required(form, "code");
    const issued = this.codes.get(code);
    this.codes.delete(code);
    if (!issued) throw new OAuthError("invalid_grant", "The code is unknown, used or expired.");
    expectValue(form, "client_id", issued.consent.clientId);
    expectValue(form, "redirect_uri", issued.redirectUri);
    if (createHash("sha256").update(required(form, "code_verifier")).digest("base64url") !== issued.challenge)
      throw new OAuthError("invalid_grant", "AADSTS501481: The verifier does not match the challenge.");
    return issued.consent;
  }
}
