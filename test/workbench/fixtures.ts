// A tiny add-in, so that these tests depend on nothing but the workbench.
import type { BrowserContext } from "playwright-core";
import {
  newContext,
  newServer,
  openWorkbench,
  type Workbench,
  type WorkbenchOptions,
} from "../support/browser";
import { partOf } from "../support/docx";

const PANE = `<!doctype html><meta charset="utf-8"><script src="/office.js"></script><input aria-label="Feld">
<script>
  Office.onReady();
  window.calls = [];
  Office.actions.associate("runCall", async (event) => {
    calls.push(event ? "button" : "shortcut");
    await Word.run(async (context) => context.document.getSelection().insertText("ran", "Replace"));
    event?.completed();
  });
  window.codeOf = async (work) => {
    try { await work(); return "no error"; }
    catch (error) { return error instanceof OfficeExtension.Error ? error.code : String(error); }
  };
</script>`;

const SHORTCUTS = { shortcuts: [{ action: "runCall", key: { default: "Ctrl+Alt+Shift+A" } }] };

const contexts: BrowserContext[] = [];

export async function openTinyAddin(options: WorkbenchOptions = {}): Promise<Workbench> {
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  const context = await newContext();
  contexts.push(context);
  await context.route("**/addin/*.html*", (route) => route.fulfill({ contentType: "text/html", body: PANE }));
  await context.route("**/addin/shortcuts.json", (route) => route.fulfill({ json: SHORTCUTS }));
  await context.route("**/addin/icons/*", (route) => route.fulfill({ status: 204 }));
  return openWorkbench({ ...options, context, server: await newServer(null) });
}

export async function savedPart(workbench: Workbench, name = "word/document.xml"): Promise<string> {
  return partOf(await workbench.bytes(), name);
}

/** Runs `batch` inside `Word.run` in the pane. It cannot see the test's variables, only `argument`. */
export function inWord<T = any>(
  workbench: Workbench,
  batch: (context: any, argument: any) => Promise<T>,
  argument?: unknown,
): Promise<T> {
  return workbench.inPane(
    ([source, argument]: any) => Word.run((context) => (0, eval)(`(${source})`)(context, argument)),
    [String(batch), argument],
  );
}

declare global {
  /** In the pane: the code of the `OfficeExtension.Error` that `work` ends in. */
  function codeOf(work: () => unknown): Promise<string>;
}
