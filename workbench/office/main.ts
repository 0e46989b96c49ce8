// The stand-in for office.js. The server puts it into the add-in's pages in place of the real one.
import { ClientObject } from "./client-object";
import { connection } from "./connection";
import { OfficeError } from "./errors";
import { office } from "./office";
import { ClientRequestContext } from "./request-context";
import { word } from "./word/word";

Object.assign(window, {
  Office: office,
  OfficeExtension: { Error: OfficeError, ClientObject, ClientRequestContext },
});

// A dialog has no access to the document.
if (connection?.application === "Word" && !connection.messageParent) Object.assign(window, { Word: word });

// office.js does this too, which breaks routers that rely on the history.
Object.assign(history, { pushState: null, replaceState: null });
