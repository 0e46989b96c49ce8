import { STRICT_BASE } from "./namespaces";
import type { Docx } from "./open";
import { mapAttributes, mapTags, rootOf } from "./xml";

const TWIPS_PER_UNIT: Record<string, number> = {
  pt: 20,
  pc: 240,
  pi: 240,
  in: 1440,
  cm: 1440 / 2.54,
  mm: 144 / 2.54,
};
const MEASURED_IN_HALF_POINTS = new Set([
  "w:sz",
  "w:szCs",
  "w:kern",
  "w:position",
  "w:hps",
  "w:hpsRaise",
  "w:hpsBaseText",
]);
const RENAMED: Record<string, string> = {
  extendedProperties: "extended-properties",
  customProperties: "custom-properties",
};

/**
 * Rewrites a strict document (ISO 29500 part 1) in the transitional dialect that Word saves by default.
 * The two cannot be mixed in one file, so this comes before joining documents or adding parts.
 */
export function makeTransitional({ parts, main }: Docx): void {
  if (!rootOf(parts.xml(main)).tag.includes(STRICT_BASE)) return;
  for (const name of parts.names().filter((part) => /\.(xml|rels)$/i.test(part))) {
    parts.update(name, (xml) => mapTags(xml, transitionalTag));
  }
}

function transitionalTag(tag: string, element: string): string {
  return mapAttributes(tag.replace(/\sw:conformance="strict"/, ""), (name, value) => {
    if (value.startsWith(STRICT_BASE)) return transitionalUri(value);
    if (/^(a|pic):/.test(element) && /^-?[\d.]+%$/.test(value))
      return String(Math.round(parseFloat(value) * 1000));
    if (!/^[wm]:/.test(name)) return undefined;
    if (/^[\d.]+%$/.test(value)) return String(Math.round(parseFloat(value) * (name === "w:w" ? 50 : 1)));
    const [, amount, unit = ""] = /^(-?[\d.]+)(pt|pc|pi|in|cm|mm)$/.exec(value) ?? [];
    if (!amount) return undefined;
    const twips = Number(amount) * (TWIPS_PER_UNIT[unit] ?? 1);
    return String(Math.round(MEASURED_IN_HALF_POINTS.has(element) ? twips / 10 : twips));
  });
}

function transitionalUri(uri: string): string {
  const [family, ...rest] = uri.slice(STRICT_BASE.length).split("/");
  return `http://schemas.openxmlformats.org/${family}/2006/${rest.map((step) => RENAMED[step] ?? step).join("/")}`;
}
