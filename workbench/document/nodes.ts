import {
  readOoxmlPart,
  type OoxmlElement,
  type OoxmlNode,
  type OoxmlPart,
} from "@docx-editor.dev/core/store";
import { refusal } from "./refusal";

export const W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

export function childrenOf(node: OoxmlNode): OoxmlElement[] {
  const children: readonly OoxmlNode[] = node.kind === "textValue" ? [] : node.children;
  return children.filter((child) => child.kind !== "textValue");
}

/** The outermost elements with one of the names. Text boxes are stories of their own, and not entered. */
export function descendants(node: OoxmlNode, ...names: string[]): OoxmlElement[] {
  return childrenOf(node).flatMap((child) => {
    if (names.includes(child.localName)) return [child];
    return ["txbxContent", "Fallback"].includes(child.localName) ? [] : descendants(child, ...names);
  });
}

export function attribute(node: OoxmlElement, name: string): string | undefined {
  return node.attributes.find(({ localName }) => localName === name)?.value;
}

export function textIn(node: OoxmlNode): string {
  return node.kind === "textValue" ? node.value : node.children.map(textIn).join("");
}

export function parsePart(name: string, contentType: string, xml: string): OoxmlPart {
  const result = readOoxmlPart(xml, { name, contentType });
  if (!result.ok) throw refusal("InvalidArgument", `${name} is not valid XML (${result.reason}).`);
  return result.part;
}

let lastId = 0;

/** The editor numbers nodes by their place in the file, so those of two files would pass for each other. */
export function withFreshIds<T extends OoxmlNode>(node: T, partName: string): T {
  const id = `${partName}#imported:${++lastId}`;
  if (node.kind === "textValue") return { ...node, id };
  return { ...node, id, children: node.children.map((child) => withFreshIds(child, partName)) };
}
