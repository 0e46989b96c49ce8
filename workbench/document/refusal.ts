/** What the model throws. The stand-in turns it into an `OfficeExtension.Error` with the same code. */
export function refusal(code: string, message: string): Error {
  return Object.assign(new Error(message), { code });
}

export function notModelled(what: string): Error {
  return refusal("NotModelled", `Not modelled by the workbench: ${what}.`);
}
