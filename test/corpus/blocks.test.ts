import { packageFaults, picturesOf, stories } from "../docx/inspect";
import { letterWith } from "../docx/letter";
import { partOf } from "../support/docx";
import { newValidatorErrors, testEachDocument, visibleText, type Sample } from "./corpus";

const SALUTATION = "Sehr geehrte Frau Dr. Müller,";

/** Empty lines are left out, because the letter adds some and section breaks turn into page breaks. */
const written = (lines: string[]) => lines.map((line) => line.trimEnd()).filter(Boolean);
const repeat = <T>(items: T[], times: number) => Array.from({ length: times }, () => items).flat();

function notesOf(bytes: Uint8Array): string[] {
  const notes = Object.entries(stories(bytes)).filter(([name]) => /notes|comments/.test(name));
  return written(notes.flatMap(([, xml]) => visibleText(xml).paragraphs));
}

async function expectLetterWith({ bytes, paragraphs, textBoxParagraphs }: Sample, times: number) {
  const letter = (await letterWith(repeat([bytes], times))).bytes;

  const text = visibleText(partOf(letter));
  const body = text.paragraphs.slice(text.paragraphs.indexOf(SALUTATION) + 1);
  expect(written(body)).toEqual(repeat(written(paragraphs), times));
  expect(text.boxes).toEqual(expect.arrayContaining(textBoxParagraphs));
  expect(notesOf(letter).sort()).toEqual(repeat(notesOf(bytes), times).sort());
  expect(picturesOf(letter)).toEqual(repeat(picturesOf(bytes), times));
  const inherited = packageFaults(bytes).filter((fault) => fault.endsWith("is missing"));
  expect(packageFaults(letter).filter((fault) => !inherited.includes(fault))).toEqual([]);
  expect(newValidatorErrors(letter, bytes)).toEqual([]);
}

testEachDocument("a letter takes %s as a block", (sample) => expectLetterWith(sample, 1));

testEachDocument("a letter takes %s twice", (sample) => expectLetterWith(sample, 2));
