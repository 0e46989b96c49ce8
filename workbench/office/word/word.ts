import type { Origin } from "../client-object";
import { host } from "../connection";
import { OfficeError } from "../errors";
import { ClientRequestContext } from "../request-context";
import { Application } from "./application";
import { Document } from "./document";

class RequestContext extends ClientRequestContext {
  private roots: { document?: Document; application?: Application } = {};

  get document(): Document {
    return (this.roots.document ??= new Document(this.rootOrigin()));
  }

  get application(): Application {
    return (this.roots.application ??= new Application(this.rootOrigin()));
  }

  private rootOrigin(): Origin<true> {
    return { context: this, find: { known: true }, outlivesRun: () => true };
  }
}

type Batch<T> = (context: RequestContext) => Promise<T>;
type Previous = RequestContext | { context: RequestContext };

async function run<T>(...parameters: [Batch<T>] | [Previous | Previous[], Batch<T>]): Promise<T> {
  const [previous, batch] = parameters.length === 1 ? [new RequestContext(), parameters[0]] : parameters;
  const contexts = [previous].flat().map((item) => (item instanceof RequestContext ? item : item.context));
  const [context] = contexts;
  if (!context) throw new OfficeError("InvalidArgument", "run() got an empty list of objects.");
  if (contexts.some((other) => other !== context))
    throw new OfficeError("InvalidRequestContext", "The objects belong to different calls of run().");
  return host().busyWith(context.run(batch));
}

/** Word's enums map `camelCase` names to the same names in `PascalCase`. */
function enumOf<E extends string>(...values: `${E}`[]): Record<string, string> {
  return Object.fromEntries(values.map((value) => [value.charAt(0).toLowerCase() + value.slice(1), value]));
}

export const word = {
  run,
  RequestContext,
  ChangeTrackingVersion: enumOf<Word.ChangeTrackingVersion>("Original", "Current"),
  ContentControlType: enumOf<Word.ContentControlType>("RichText", "PlainText"),
  ErrorCodes: enumOf<Word.ErrorCodes>(
    "GeneralException",
    "InvalidArgument",
    "ItemNotFound",
    "SearchStringInvalidOrTooLong",
  ),
  EventSource: enumOf<Word.EventSource>("Local", "Remote"),
  HeaderFooterType: enumOf<Word.HeaderFooterType>("Primary", "FirstPage", "EvenPages"),
  InsertLocation: enumOf<Word.InsertLocation>("Before", "After", "Start", "End", "Replace"),
  LocationRelation: {
    ...enumOf<Word.LocationRelation>("Unrelated", "Equal", "Contains", "ContainsStart", "ContainsEnd"),
    ...enumOf<Word.LocationRelation>("Before", "AdjacentBefore", "OverlapsBefore", "Inside", "InsideStart"),
    ...enumOf<Word.LocationRelation>("After", "AdjacentAfter", "OverlapsAfter", "InsideEnd"),
  },
  RangeLocation: enumOf<Word.RangeLocation>("Whole", "Start", "End", "Before", "After", "Content"),
  SelectionMode: enumOf<Word.SelectionMode>("Select", "Start", "End"),
  ShapeType: enumOf<Word.ShapeType>("Unsupported", "TextBox", "GeometricShape", "Group", "Picture", "Canvas"),
} satisfies Partial<Record<keyof typeof Word, unknown>>;
