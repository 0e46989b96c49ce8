import { readDocx, writeDocx } from "../document/files";
import { update } from "./state";
import { openTab, Tab } from "./tab";

export async function openFile(paneUrl: string, file: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    readDocx(bytes);
    update({ problem: "" });
    openTab(new Tab(paneUrl, bytes, file.name.replace(/\.do[ct]x$/i, "")));
  } catch {
    update({ problem: `„${file.name}“ ist kein lesbares Word-Dokument. Wählen Sie eine DOCX-Datei.` });
  }
}

export function download(tab: Tab): void {
  const bytes = tab.document?.edit(({ pkg }) => writeDocx(pkg));
  if (!bytes) return;
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
  Object.assign(document.createElement("a"), { href, download: `${tab.title}.docx` }).click();
  URL.revokeObjectURL(href);
}
