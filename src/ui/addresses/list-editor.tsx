import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons/svg/add";
import { DismissRegular } from "@fluentui/react-icons/svg/dismiss";
import { useState, type ReactElement, type ReactNode } from "react";
import { Row, Tool } from "../layout";
import { Fields } from "./fields";

const useStyles = makeStyles({
  item: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "start",
    paddingLeft: "8px",
    borderLeft: `2px solid ${tokens.colorNeutralStroke2}`,
  },
});

interface ListProps<T> {
  noun: string;
  items: T[];
  blank: () => T;
  most?: number;
  onChange: (items: T[]) => void;
  children: (item: T, row: { at: number; isAdded: boolean; set: (item: T) => void }) => ReactNode;
}

/** `isAdded` marks the row that should take the focus. */
export function ListEditor<T>({
  noun,
  items,
  blank,
  most = Infinity,
  onChange,
  children,
}: ListProps<T>): ReactElement {
  const styles = useStyles();
  const [added, setAdded] = useState<number>();
  // Rows are known by their position, so they start afresh when one is removed.
  const [removals, setRemovals] = useState(0);

  function add(): void {
    setAdded(items.length);
    onChange([...items, blank()]);
  }

  function remove(at: number): void {
    setAdded(undefined);
    setRemovals(removals + 1);
    onChange(items.toSpliced(at, 1));
  }

  return (
    <>
      {items.map((item, at) => (
        <div key={`${removals} ${at}`} role="group" aria-label={`${noun} ${at + 1}`} className={styles.item}>
          <Fields>
            {children(item, { at, isAdded: at === added, set: (next) => onChange(items.with(at, next)) })}
          </Fields>
          <Tool label={`${noun} ${at + 1} entfernen`} icon={<DismissRegular />} onClick={() => remove(at)} />
        </div>
      ))}
      <Row>
        <Button size="small" icon={<AddRegular />} disabled={items.length >= most} onClick={add}>
          {noun} hinzufügen
        </Button>
      </Row>
    </>
  );
}
