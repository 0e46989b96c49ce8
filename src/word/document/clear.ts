import { loadBodyText, type Scene } from "./scene";
import { removeCall } from "./site";
import { queueSnapshot, type Undo } from "./undo";

export async function clearText(scene: Scene, scope: "before" | "after" | "all"): Promise<Undo> {
  const { context, site, paragraph, selection } = scene;
  const { body } = context.document;
  const snapshot = queueSnapshot(scene);
  if (scope === "all") body.clear();
  else {
    const place = site.kind === "box" ? selection : paragraph.getRange("Content");
    const edge = body.getRange(scope === "before" ? "Start" : "End");
    place.getRange("Start").expandTo(edge).delete();
    if (scope === "before") removeCall(paragraph, site);
  }
  return snapshot.undo((await context.sync(loadBodyText(context))).text);
}
