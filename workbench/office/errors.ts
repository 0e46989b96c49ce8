/** `OfficeExtension.Error`. */
export class OfficeError extends Error implements Omit<OfficeExtension.Error, "stack" | "innerError"> {
  override name = "RichApi.Error";
  readonly traceMessages: string[] = [];
  readonly debugInfo: OfficeExtension.DebugInfo;

  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
    this.debugInfo = { code, message };
  }
}

/** Errors of the model come from the workbench page, where `instanceof Error` means another class. */
export function asOfficeError(thrown: unknown): OfficeError {
  if (thrown instanceof OfficeError) return thrown;
  const { code, message = String(thrown) } = thrown as Partial<OfficeError>;
  return new OfficeError(typeof code === "string" ? code : "GeneralException", message);
}

export function notModelled(what: string): OfficeError {
  return new OfficeError("NotModelled", `Not modelled by the workbench: ${what}.`);
}

export function notLoaded(property: string): OfficeError {
  return new OfficeError("PropertyNotLoaded", `${property} is read before it was loaded and synchronised.`);
}

export function oneOf<const T extends string>(value: string, allowed: readonly T[]): T {
  const found = allowed.find((candidate) => candidate === value);
  if (!found) throw new OfficeError("InvalidArgument", `"${value}" is not one of ${allowed.join(", ")}.`);
  return found;
}
