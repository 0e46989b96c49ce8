import { ClientObject } from "../client-object";
import { Sequence } from "../collection";
import { model } from "../connection";
import { oneOf } from "../errors";
import type { Modelled } from "../modelled";
import { Body } from "./body";

class Section extends ClientObject<number> implements Modelled<Word.Section, "getHeader" | "getFooter"> {
  getHeader(type: string): Body {
    return this.margin("headers", type);
  }

  getFooter(type: string): Body {
    return this.margin("footers", type);
  }

  private margin(kind: "headers" | "footers", type: string): Body {
    return this.derive(Body, ({ pkg }, index) =>
      model().marginStory(pkg, index, kind, oneOf(type, ["Primary", "FirstPage", "EvenPages"])),
    );
  }
}

export class SectionCollection
  extends Sequence<number, Section>
  implements Modelled<Word.SectionCollection, "items" | "getFirst" | "getFirstOrNullObject">
{
  protected readonly item = Section;
}
