export class GraphError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

export function invalid(message: string): never {
  throw new GraphError(400, "invalidRequest", message);
}

export function denied(message: string): never {
  throw new GraphError(403, "accessDenied", message);
}

export function notFound(what: string): never {
  throw new GraphError(404, "itemNotFound", `${what} was not found.`);
}

export function nameTaken(name: string): never {
  throw new GraphError(409, "nameAlreadyExists", `The name '${name}' is taken.`);
}

/** `tags` are the current tags of the resource; none if it does not exist. */
export function checkIfMatch(ifMatch: string | null, tags: string[]): void {
  if (ifMatch === null || (ifMatch === "*" ? tags.length > 0 : tags.includes(ifMatch))) return;
  throw new GraphError(412, "resourceModified", "The resource has changed since it was read.");
}
