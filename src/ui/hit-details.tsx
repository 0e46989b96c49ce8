import { useCallback, type ReactElement } from "react";
import { describeRecord } from "../core/records/kinds";
import { Section } from "./layout";
import { useStored } from "./use-stored";

export function HitDetails({
  kind,
  id,
}: {
  kind: "address" | "matter";
  id: string;
}): ReactElement | undefined {
  const record = useStored(useCallback((store) => store.get(kind, id), [kind, id]));
  return record && <Section title={describeRecord(kind, record)}>{undefined}</Section>;
}
