import { ClientObject } from "../client-object";
import { host, model } from "../connection";
import { notModelled, OfficeError } from "../errors";
import type { Modelled } from "../modelled";
import { decode } from "./files";

export class Application extends ClientObject<true> implements Modelled<Word.Application, "createDocument"> {
  createDocument(base64?: string): DocumentCreated {
    return this.derive(DocumentCreated, () => {
      const bytes = base64 ? decode(base64) : model().blankDocument();
      // A damaged file fails here, not in the new window.
      model().readDocx(bytes);
      return bytes;
    });
  }
}

class DocumentCreated
  extends ClientObject<Uint8Array>
  implements Modelled<Word.DocumentCreated, "open" | "body" | "sections" | "properties" | "save">
{
  open(): void {
    this.act((_, bytes) => host().openDocument(bytes));
  }

  get body(): never {
    throw hidden();
  }

  get sections(): never {
    throw hidden();
  }

  get properties(): never {
    throw hidden();
  }

  save(): never {
    throw hidden();
  }
}

function hidden(): OfficeError {
  return host().platform === "OfficeOnline"
    ? new OfficeError("NotAllowed", "Word on the web gives no access to a document that is not open.")
    : notModelled("access to a created document");
}
