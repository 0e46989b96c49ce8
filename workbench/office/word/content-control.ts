import type { Control, Draft, Story } from "../../document/model";
import { ClientObject, type Readers } from "../client-object";
import { Sequence } from "../collection";
import { model } from "../connection";
import { notModelled } from "../errors";
import type { Modelled } from "../modelled";
import { kinds } from "./kinds";
import { rangeAt } from "./places";
import { Range } from "./range";

type Typings = Modelled<
  Word.ContentControl,
  "tag" | "type" | "title" | "text" | "removeWhenEdited" | "insertText" | "delete" | "getRange"
>;

const TYPES: Record<string, `${Word.ContentControlType}`> = {
  plainText: "PlainText",
  checkbox: "CheckBox",
  dropDownList: "DropDownList",
  comboBox: "ComboBox",
  date: "DatePicker",
  picture: "Picture",
};

const typeOf = (pkg: Draft["pkg"], control: Control): `${Word.ContentControlType}` =>
  TYPES[model().controlProperties(pkg, control).type] ?? "RichText";

export function controlsOfTypes(pkg: Draft["pkg"], story: Story, types: string[]): Control[] {
  return model()
    .controlsOf(pkg, story)
    .filter((control) => types.includes(typeOf(pkg, control)));
}

export class ContentControl extends ClientObject<Control> implements Typings {
  protected override readonly readers: Readers<Control> = {
    tag: [({ pkg }, own) => model().controlProperties(pkg, own).tag ?? ""],
    type: [({ pkg }, own) => typeOf(pkg, own)],
    title: [({ pkg }, own) => model().controlProperties(pkg, own).alias ?? ""],
    removeWhenEdited: [({ pkg }, own) => model().controlProperties(pkg, own).temporary],
    text: [({ pkg }, own) => model().textOf(pkg, model().controlStretch(pkg, own))],
  };

  get text(): string {
    return this.read("text");
  }

  get type(): Word.ContentControl["type"] {
    return this.read("type");
  }

  get tag(): string {
    return this.read("tag");
  }

  set tag(tag: string) {
    this.write("tag", tag, (draft, own) => model().nameControl(draft, own, "tag", tag));
  }

  get title(): string {
    return this.read("title");
  }

  set title(title: string) {
    this.write("title", title, (draft, own) => model().nameControl(draft, own, "alias", title));
  }

  get removeWhenEdited(): boolean {
    return this.read("removeWhenEdited");
  }

  set removeWhenEdited(remove: boolean) {
    this.write("removeWhenEdited", remove, (draft, own) => model().setTemporary(draft, own, remove));
  }

  insertText(text: string, location: string): Range {
    if (location !== "Replace") throw notModelled(`ContentControl.insertText at ${location}`);
    return this.derive(Range, (draft, own) => model().replaceControlText(draft, own, text));
  }

  delete(keepContent: boolean): void {
    this.act((draft, own) => model().deleteControl(draft, own, keepContent));
  }

  getRange(location?: string): Range {
    // The tags of a control take up no position here, so before it is the same as its start.
    const place = location === "Before" ? "Start" : location;
    return this.derive(Range, (draft, own) => rangeAt(draft, model().controlStretch(draft.pkg, own), place));
  }

  /** As in Office, a property that was set can be read at once. */
  private write(name: string, value: unknown, command: (draft: Draft, own: Control) => void): void {
    this.act(command);
    this.loaded.set(name, value);
  }
}

export class ContentControlCollection
  extends Sequence<Control, ContentControl>
  implements Modelled<Word.ContentControlCollection, "items" | "getFirst" | "getFirstOrNullObject">
{
  protected readonly item = ContentControl;
}

kinds.ContentControl = ContentControl;
