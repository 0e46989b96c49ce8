import { contentTypeOf, registerPart } from "../content-types";
import { addRelationship, relationshipsOf, type Relationship } from "../relationships";
import { importOnce, type Importer, type Transfer } from "./transfer";

/** Brings over pictures, charts, embedded objects and hyperlinks. */
export function linkImporter({ source, target }: Transfer): (from: string, to: string) => Importer {
  const copyPart = importOnce(
    (name) => target.parts.freeName(name),
    (name, newName) => {
      target.parts.addPacked(newName, source.parts.packed(name));
      registerPart(target.parts, newName, contentTypeOf(source.parts, name) ?? "application/octet-stream");
      // The copy is new, so its own links keep their ids and its XML stays as it is.
      for (const link of relationshipsOf(source.parts, name)) copyLink(link, newName);
    },
  );

  function copyLink(link: Relationship, owner: string): string {
    if (link.external) return addRelationship(target.parts, owner, link);
    if (!source.parts.has(link.target)) return "";
    return addRelationship(target.parts, owner, { ...link, target: copyPart(link.target) });
  }

  return (from, to) => {
    const links = new Map(relationshipsOf(source.parts, from).map((link) => [link.id, link]));
    return importOnce((id) => {
      const link = links.get(id);
      return link ? copyLink(link, to) : "";
    });
  };
}
