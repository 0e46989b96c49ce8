import { cleanFileName } from "../core/files/file-name";

// The browser reads the address only after the click has returned.
const KEPT_FOR = 60_000;

export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
  Object.assign(document.createElement("a"), { href, download: cleanFileName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR);
}
