// A stand-in that lets a mistake pass is worse than none.
import { docx, p } from "../support/docx";
import { openTinyAddin } from "./fixtures";

test("what Word refuses, the stand-in refuses", async () => {
  const word = await openTinyAddin();
  await word.load(docx(p("Text")));
  const codes = await word.inPane(async () => {
    const inRun = (batch: (document: any, context: any) => unknown) =>
      codeOf(() => Word.run(async (context) => void (await batch(context.document, context))));
    const stale: any = await Word.run(async (context) => context.document.getSelection());
    return {
      unloaded: await inRun(({ body }) => body.text),
      unsynced: await inRun(({ body }) => body.load("text").text),
      result: await inRun(({ body }) => body.getOoxml().value),
      missing: await inRun(({ body }) => body.search("nichts").getFirst()),
      longSearch: await inRun(({ body }) => body.search("x".repeat(256))),
      caret: await inRun(({ body }) => body.search("2^y")),
      largeFile: await inRun((document) => document.insertFileFromBase64("A".repeat(6_000_000), "Replace")),
      untracked: await codeOf(() => stale.select()),
      unknown: await inRun(({ body }) => body.font),
      manyBatches: await inRun(({ body }, context) =>
        Promise.all(Array.from({ length: 51 }, () => context.sync(body.load("text")))),
      ),
    };
  });
  expect(codes).toEqual({
    unloaded: "PropertyNotLoaded",
    unsynced: "PropertyNotLoaded",
    result: "PropertyNotLoaded",
    missing: "ItemNotFound",
    longSearch: "SearchStringInvalidOrTooLong",
    caret: "SearchStringInvalidOrTooLong",
    largeFile: "InvalidArgument",
    untracked: "InvalidObjectPath",
    unknown: "NotModelled",
    manyBatches: "GeneralException",
  });
});

const [OK, ABSENT] = ["no error", "ApiNotFound"];

test.each([
  ["desktop", { events: OK, notes: OK, shapes: OK, pane: OK, file: "succeeded" }],
  ["web", { events: OK, notes: OK, shapes: ABSENT, pane: OK, file: "failed" }],
  ["ltsc2021", { events: ABSENT, notes: ABSENT, shapes: ABSENT, pane: ABSENT, file: "succeeded" }],
] as const)("the %s profile has its own requirement sets and no others", async (profile, expected) => {
  const word = await openTinyAddin({ profile });
  const found = await word.inPane(async () => {
    const inRun = (use: (document: any) => unknown) =>
      codeOf(() => Word.run(async (context) => void use(context.document)));
    return {
      events: await inRun((document) => document.onParagraphAdded),
      notes: await inRun(({ body }) => body.footnotes),
      shapes: await inRun(({ body }) => body.shapes),
      pane: await codeOf(() => Office.addin.showAsTaskpane()),
      file: await new Promise((resolve) =>
        Office.context.document.getFileAsync(Office.FileType.Compressed, ({ status }) => resolve(status)),
      ),
    };
  });
  expect(found).toEqual(expected);
});

test.each([
  ["desktop", ["button", "shortcut"]],
  ["ltsc2021", []],
] as const)("on %s, the pane's own page gets these commands: %j", async (profile, expected) => {
  const word = await openTinyAddin({ profile });
  await word.ribbon("Aufruf ausführen");
  await word.waitForText("ran");
  await word.page.keyboard.press("Control+Alt+Shift+A");
  await word.idle();
  expect(await word.inPane(() => (window as any).calls)).toEqual(expected);
});
