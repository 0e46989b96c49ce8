import { Caption1, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  list: { margin: 0, paddingLeft: "16px", display: "grid", gap: "4px", overflowWrap: "anywhere" },
});

export function MessageList({ lines }: { lines: string[] }): ReactElement {
  return (
    <ul className={useStyles().list}>
      {lines.map((line, index) => (
        <li key={index}>
          <Caption1>{line}</Caption1>
        </li>
      ))}
    </ul>
  );
}
