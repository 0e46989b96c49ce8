import { attribute, ATTRIBUTES, insertAt, rootOf, withAttribute } from "./xml";

export const NAMESPACES = {
  w: "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
  r: "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
  wp: "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
  mc: "http://schemas.openxmlformats.org/markup-compatibility/2006",
  v: "urn:schemas-microsoft-com:vml",
  o: "urn:schemas-microsoft-com:office:office",
};

export const STRICT_BASE = "http://purl.oclc.org/ooxml/";

const USUAL_PREFIXES = new Map<string, string>([
  ...Object.entries(NAMESPACES).map(([prefix, uri]): [string, string] => [uri, prefix]),
  [`${STRICT_BASE}wordprocessingml/main`, "w"],
  [`${STRICT_BASE}officeDocument/relationships`, "r"],
  [`${STRICT_BASE}drawingml/wordprocessingDrawing`, "wp"],
  ["http://schemas.openxmlformats.org/package/2006/relationships", ""],
  ["http://schemas.openxmlformats.org/package/2006/content-types", ""],
]);

const ANY_TAG = new RegExp(`<(/?)([\\w:.-]+)(${ATTRIBUTES}/?)>`, "g");
const ANY_ATTRIBUTE = /\s([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/g;

/** Prefix to URI, as declared on the root element. The default namespace has the prefix "". */
export function declarations(xml: string): Map<string, string> {
  const found = rootOf(xml).tag.matchAll(/\sxmlns(?::([\w.-]+))?\s*=\s*["']([^"']*)/g);
  return new Map([...found].map((match) => [match[1] ?? "", match[2] ?? ""]));
}

/** Gives the namespaces that the engine looks for the prefixes Word uses. XML libraries write `ns0:` and the like. */
export function withUsualPrefixes(xml: string): string {
  let result = xml;
  for (const [prefix, uri] of declarations(xml)) {
    const usual = USUAL_PREFIXES.get(uri) ?? prefix;
    // Word 2007 declares `ve:` in every part and never uses it.
    if (usual === prefix || (prefix !== "" && !xml.includes(`${prefix}:`))) continue;
    result = renamePrefix(result, prefix, usual);
    if (usual !== "") result = declare(result, usual, uri);
    else if (!declarations(result).has("")) result = addToRoot(result, ` xmlns="${uri}"`);
  }
  return result;
}

/** Renames a prefix where it is used. The caller declares the new one. */
export function renamePrefix(xml: string, from: string, to: string): string {
  const renamed = (name: string): string => {
    const colon = name.indexOf(":");
    if (name.slice(0, Math.max(colon, 0)) !== from) return name;
    return (to && `${to}:`) + name.slice(colon + 1);
  };
  return xml.replace(ANY_TAG, (_, slash: string, name: string, rest: string) => {
    const attributes = rest.replace(ANY_ATTRIBUTE, (whole, key: string, value: string) => {
      // Attributes without a prefix belong to no namespace, not to the default one.
      if (key.includes(":")) return ` ${renamed(key)}=${value}`;
      return key === "Requires" && value.slice(1, -1) === from ? ` Requires="${to}"` : whole;
    });
    return `<${slash}${renamed(name)}${attributes}>`;
  });
}

export function declare(xml: string, prefix: string, uri: string): string {
  return declarations(xml).has(prefix) ? xml : addToRoot(xml, ` xmlns:${prefix}="${uri}"`);
}

/** The prefixes that an older Word may skip (ECMA-376 part 3). */
export function ignorablePrefixes(xml: string): string[] {
  return attribute(rootOf(xml).tag, "mc:Ignorable")?.match(/\S+/g) ?? [];
}

export function markIgnorable(xml: string, prefix: string): string {
  const listed = ignorablePrefixes(xml);
  if (listed.includes(prefix)) return xml;
  if (attribute(rootOf(xml).tag, "mc:Ignorable") !== undefined) {
    return withAttribute(xml, "mc:Ignorable", [...listed, prefix].join(" "));
  }
  return addToRoot(declare(xml, "mc", NAMESPACES.mc), ` mc:Ignorable="${prefix}"`);
}

function addToRoot(xml: string, attributeText: string): string {
  const { start, name } = rootOf(xml);
  return insertAt(xml, start + 1 + name.length, attributeText);
}
