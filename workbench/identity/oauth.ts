/** A refusal with its code from RFC 6749. */
export class OAuthError extends Error {
  constructor(
    readonly code: string,
    description: string,
    readonly status = 400,
  ) {
    super(description);
  }
}

export function required(parameters: URLSearchParams, name: string): string {
  const value = parameters.get(name);
  if (!value) throw new OAuthError("invalid_request", `The request must contain '${name}'.`);
  return value;
}

export function expectValue(parameters: URLSearchParams, name: string, value: string): void {
  if (parameters.get(name) !== value)
    throw new OAuthError("invalid_request", `'${name}' must be '${value}'.`);
}
