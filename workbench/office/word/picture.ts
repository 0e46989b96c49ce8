import type { Picture } from "../../document/model";
import { ClientObject } from "../client-object";
import { model } from "../connection";
import type { Modelled } from "../modelled";

export class InlinePicture
  extends ClientObject<Picture>
  implements Modelled<Word.InlinePicture, "width" | "height">
{
  set width(points: number) {
    this.act((draft, own) => model().resizePicture(draft, own, "cx", points));
  }

  set height(points: number) {
    this.act((draft, own) => model().resizePicture(draft, own, "cy", points));
  }
}
