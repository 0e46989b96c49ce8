import { Button } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { Row } from "./layout";

interface Props<T> {
  items: T[];
  size?: number;
  children: (shown: T[]) => ReactNode;
}

/** Shows a long list a portion at a time. A court has thousands of matters. */
export function Portions<T>({ items, size = 20, children }: Props<T>): ReactElement {
  const [most, setMost] = useState(size);
  const left = items.length - most;
  return (
    <>
      {children(items.slice(0, most))}
      {left > 0 && (
        <Row>
          <Button size="small" onClick={() => setMost(most + size)}>
            Weitere anzeigen ({left.toLocaleString("de")})
          </Button>
        </Row>
      )}
    </>
  );
}
