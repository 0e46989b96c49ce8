import {
  escapeXml,
  escapeXmlAttribute,
  withNewPart,
  withPart,
  withRelationship,
  type OoxmlPackage,
} from "@docx-editor.dev/core/store";
import type { Draft } from "./draft";
import { attribute, childrenOf, parsePart, textIn } from "./nodes";
import { refusal } from "./refusal";

/** A custom property as docProps/custom.xml holds it. `type` is the variant type, such as `lpwstr`. */
export interface Property {
  key: string;
  type: string;
  text: string;
}

const PART = "/docProps/custom.xml";
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.custom-properties+xml";
const SCHEMAS = "http://schemas.openxmlformats.org/officeDocument/2006";
const USER_DEFINED = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";
const FIRST_PID = 2;

export function propertiesOf(pkg: OoxmlPackage): Property[] {
  const root = pkg.parts.get(PART)?.root;
  return (root ? childrenOf(root) : []).flatMap((property) =>
    childrenOf(property).map((value) => ({
      key: attribute(property, "name") ?? "",
      type: value.localName,
      text: textIn(value),
    })),
  );
}

const sameKey = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export function findProperty(pkg: OoxmlPackage, key: string): Property | undefined {
  return propertiesOf(pkg).find((property) => sameKey(property.key, key));
}

export function setProperty(draft: Draft, property: Property): void {
  const others = propertiesOf(draft.pkg).filter(({ key }) => !sameKey(key, property.key));
  draft.pkg = withProperties(draft.pkg, [...others, property]);
}

export function deleteProperty(draft: Draft, key: string): void {
  const others = propertiesOf(draft.pkg).filter((property) => !sameKey(property.key, key));
  draft.pkg = withProperties(draft.pkg, others);
}

export function withProperties(pkg: OoxmlPackage, properties: Property[]): OoxmlPackage {
  const entries = properties.map(
    ({ key, type, text }, index) =>
      `<property fmtid="${USER_DEFINED}" pid="${FIRST_PID + index}" name="${escapeXmlAttribute(key)}">` +
      `<vt:${type}>${escapeXml(text)}</vt:${type}></property>`,
  );
  const namespaces = `xmlns="${SCHEMAS}/custom-properties" xmlns:vt="${SCHEMAS}/docPropsVTypes"`;
  const part = parsePart(PART, CONTENT_TYPE, `<Properties ${namespaces}>${entries.join("")}</Properties>`);
  if (pkg.parts.has(PART)) return withPart(pkg, part);
  if (properties.length === 0) return pkg;
  const added = withNewPart(pkg, PART, part.root, CONTENT_TYPE);
  const related = withRelationship(added, "/", `${SCHEMAS}/relationships/custom-properties`, PART.slice(1));
  if (!related.ok) throw refusal("GeneralException", "The editor refused the custom properties.");
  return related.pkg;
}
