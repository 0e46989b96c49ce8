import type { Draft, Property } from "../../document/model";
import { ClientObject, type Readers } from "../client-object";
import { Collection } from "../collection";
import { model } from "../connection";
import { OfficeError } from "../errors";
import type { Modelled } from "../modelled";

const MAX_LENGTH = 255;

function encode(key: string, value: unknown): Property {
  if (typeof value === "string") return { key, type: "lpwstr", text: value.slice(0, MAX_LENGTH) };
  if (typeof value === "boolean") return { key, type: "bool", text: String(value) };
  if (typeof value === "number")
    return { key, type: value === (value | 0) ? "i4" : "r8", text: String(value) };
  if (value instanceof Date) return { key, type: "filetime", text: value.toISOString() };
  throw new OfficeError("InvalidArgument", "A custom property is a string, number, boolean or date.");
}

function decode({ type, text }: Property): unknown {
  if (type === "bool") return text === "true" || text === "1";
  if (type === "filetime") return new Date(text);
  return /^(u?i|r)\d$/.test(type) ? Number(text) : text;
}

function now({ pkg }: Draft, { key }: Property): Property {
  const property = model().findProperty(pkg, key);
  if (!property) throw new OfficeError("ItemNotFound", `The custom property ${key} was deleted.`);
  return property;
}

class CustomProperty
  extends ClientObject<Property>
  implements Modelled<Word.CustomProperty, "key" | "value" | "delete">
{
  protected override readonly readers: Readers<Property> = {
    key: [(draft, own) => now(draft, own).key],
    value: [(draft, own) => decode(now(draft, own))],
  };

  get key(): string {
    return this.read("key");
  }

  get value(): unknown {
    return this.read("value");
  }

  delete(): void {
    this.act((draft, own) => model().deleteProperty(draft, now(draft, own).key));
  }
}

class CustomPropertyCollection
  extends Collection<Property, CustomProperty>
  implements Modelled<Word.CustomPropertyCollection, "items" | "add" | "getItemOrNullObject">
{
  protected readonly item = CustomProperty;

  add(key: string, value: unknown): CustomProperty {
    return this.derive(CustomProperty, (draft) => {
      if (key === "") throw new OfficeError("InvalidArgument", "A custom property needs a key.");
      const property = encode(key.slice(0, MAX_LENGTH), value);
      model().setProperty(draft, property);
      return property;
    });
  }

  getItemOrNullObject(key: string): CustomProperty {
    return this.derive(CustomProperty, ({ pkg }) => model().findProperty(pkg, key), true);
  }
}

export class DocumentProperties
  extends ClientObject<true>
  implements Modelled<Word.DocumentProperties, "customProperties">
{
  get customProperties(): CustomPropertyCollection {
    return this.neighbour(
      "customProperties",
      CustomPropertyCollection,
      () =>
        ({ pkg }: Draft) =>
          model().propertiesOf(pkg),
    );
  }
}
