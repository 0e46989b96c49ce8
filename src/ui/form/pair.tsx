import type { ReactElement, ReactNode } from "react";

/** Fields in two columns, of equal width unless the first is to be narrow. */
export function Pair({
  narrowFirst,
  children,
}: {
  narrowFirst?: boolean;
  children: ReactNode;
}): ReactElement {
  const gridTemplateColumns = `${narrowFirst ? "96px" : "minmax(0, 1fr)"} minmax(0, 1fr)`;
  return <div style={{ display: "grid", gridTemplateColumns, gap: 8, alignItems: "start" }}>{children}</div>;
}
