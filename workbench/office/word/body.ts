import type { Draft, Shape as ShapeData, Story, Stretch } from "../../document/model";
import { ClientObject, type Kind, type Readers } from "../client-object";
import { Sequence, type Members } from "../collection";
import { host, model, need } from "../connection";
import { notModelled } from "../errors";
import type { Modelled } from "../modelled";
import { ContentControlCollection, controlsOfTypes } from "./content-control";
import { ParagraphCollection } from "./paragraph";
import { rangeAt, search, type SearchOptions } from "./places";
import { Range, RangeCollection } from "./range";

type Typings = Modelled<
  Word.Body,
  | "text"
  | "paragraphs"
  | "contentControls"
  | "inlinePictures"
  | "tables"
  | "footnotes"
  | "endnotes"
  | "shapes"
  | "getContentControls"
  | "search"
  | "getRange"
  | "getOoxml"
  | "insertOoxml"
  | "clear"
>;

const content = ({ pkg }: Draft, story: Story): Stretch => ({
  story,
  start: 0,
  end: model().endOf(pkg, story),
});

export class Body extends ClientObject<Story> implements Typings {
  protected override readonly readers: Readers<Story> = {
    text: [(draft, story) => model().textOf(draft.pkg, content(draft, story))],
  };

  get text(): string {
    return this.read("text");
  }

  get paragraphs(): ParagraphCollection {
    return this.list("paragraphs", ParagraphCollection, model().paragraphsOf);
  }

  get contentControls(): ContentControlCollection {
    return this.list("contentControls", ContentControlCollection, (pkg, story) =>
      controlsOfTypes(pkg, story, ["RichText"]),
    );
  }

  get inlinePictures(): OpaqueCollection {
    return this.list("inlinePictures", OpaqueCollection, model().inlinePicturesOf);
  }

  get tables(): OpaqueCollection {
    return this.list("tables", OpaqueCollection, model().tablesOf);
  }

  get footnotes(): NoteItemCollection {
    need("WordApi 1.5", "Body.footnotes");
    return this.list("footnotes", NoteItemCollection, (pkg, story) =>
      model().noteStories(pkg, story, "footnote"),
    );
  }

  get endnotes(): NoteItemCollection {
    need("WordApi 1.5", "Body.endnotes");
    return this.list("endnotes", NoteItemCollection, (pkg, story) =>
      model().noteStories(pkg, story, "endnote"),
    );
  }

  get shapes(): ShapeCollection {
    need("WordApiDesktop 1.2", "Body.shapes");
    return this.list("shapes", ShapeCollection, model().shapesOf);
  }

  getContentControls(options?: Word.ContentControlOptions): ContentControlCollection {
    need("WordApi 1.5", "Body.getContentControls");
    if (!options) throw notModelled("getContentControls without types");
    return this.derive(
      ContentControlCollection,
      (_, story) =>
        ({ pkg }: Draft) =>
          controlsOfTypes(pkg, story, options.types),
    );
  }

  search(text: string, options?: SearchOptions): RangeCollection {
    return this.derive(RangeCollection, (draft, story) =>
      search(draft, content(draft, story), text, options),
    );
  }

  getRange(location?: string): Range {
    return this.derive(Range, (draft, story) => rangeAt(draft, content(draft, story), location, 1));
  }

  getOoxml(): OfficeExtension.ClientResult<string> {
    return this.ask(({ pkg }, story) => {
      if (story !== model().MAIN_STORY) throw notModelled("getOoxml outside the main text");
      return model().toFlatOpc(pkg, host().platform !== "OfficeOnline");
    });
  }

  insertOoxml(ooxml: string, location: string): Range {
    if (location !== "Replace") throw notModelled(`Body.insertOoxml at ${location}`);
    return this.derive(Range, (draft, story) =>
      model().replaceStory(draft, story, model().fromFlatOpc(ooxml)),
    );
  }

  clear(): void {
    this.act((draft, story) => model().clearStory(draft, story));
  }

  private list<T, P>(
    name: string,
    kind: Kind<Members<T>, P>,
    members: (pkg: Draft["pkg"], story: Story) => T[],
  ): P {
    return this.neighbour(name, kind, (_, story) => (draft: Draft) => members(draft.pkg, story));
  }
}

/** Tables and pictures can be counted, but have no members. */
class OpaqueCollection extends Sequence<string, ClientObject<string>> {
  protected readonly item = ClientObject<string>;
}

class NoteItem extends ClientObject<Story> implements Modelled<Word.NoteItem, "body"> {
  get body(): Body {
    return this.neighbour("body", Body, (_, story) => story);
  }
}

class NoteItemCollection extends Sequence<Story, NoteItem> {
  protected readonly item = NoteItem;
}

const hasText = ({ pkg }: Draft, { story }: ShapeData): boolean =>
  story !== undefined && model().endOf(pkg, story) > 0;

class TextFrame extends ClientObject<ShapeData> implements Modelled<Word.TextFrame, "hasText"> {
  protected override readonly readers: Readers<ShapeData> = { hasText: [hasText] };

  get hasText(): boolean {
    return this.read("hasText");
  }
}

class Shape extends ClientObject<ShapeData> implements Modelled<Word.Shape, "type" | "textFrame" | "body"> {
  protected override readonly readers: Readers<ShapeData> = { type: [(_, { type }) => type] };

  get type(): ShapeData["type"] {
    return this.read("type");
  }

  get textFrame(): TextFrame {
    return this.neighbour("textFrame", TextFrame, (_, shape) => shape);
  }

  get body(): Body {
    return this.neighbour("body", Body, (draft, shape) => {
      if (!hasText(draft, shape)) throw notModelled("the story that Word adds to a shape without text");
      return shape.story;
    });
  }
}

class ShapeCollection extends Sequence<ShapeData, Shape> {
  protected readonly item = Shape;

  getByTypes(types: string[]): ShapeCollection {
    return this.derive(
      ShapeCollection,
      (_, members) => (draft: Draft) => members(draft).filter(({ type }) => types.includes(type)),
    );
  }
}
