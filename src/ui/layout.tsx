// The few building blocks from which all screens are laid out.
import { Button, Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: "12px", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  section: { display: "flex", flexDirection: "column", gap: "6px" },
  heading: { display: "flex", alignItems: "center", gap: "2px", minHeight: "24px" },
  title: { flexGrow: 1, margin: 0 },
  hint: { color: tokens.colorNeutralForeground3 },
  list: { listStyle: "none", margin: "0 -6px", padding: 0 },
  entry: { width: "100%", justifyContent: "start", padding: "4px 6px", textAlign: "start" },
  lines: { display: "flex", flexDirection: "column", minWidth: 0, fontWeight: tokens.fontWeightRegular },
  panel: {
    padding: "8px 10px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    whiteSpace: "pre-wrap",
  },
});

interface Children {
  children: ReactNode;
}

export function Stack({ children }: Children): ReactElement {
  return <div className={useStyles().stack}>{children}</div>;
}

export function Row({ children }: Children): ReactElement {
  return <div className={useStyles().row}>{children}</div>;
}

export function Hint({ children }: Children): ReactElement {
  return <Caption1 className={useStyles().hint}>{children}</Caption1>;
}

/** Set-off text that keeps its line breaks. */
export function Panel({ children }: Children): ReactElement {
  return <div className={useStyles().panel}>{children}</div>;
}

export function Section(props: Children & { title: string; tools?: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.section} aria-label={props.title}>
      <div className={styles.heading}>
        <Text as="h2" weight="semibold" className={styles.title}>
          {props.title}
        </Text>
        {props.tools}
      </div>
      {props.children}
    </section>
  );
}

export function TwoLines({ label, detail }: { label: string; detail?: string }): ReactElement {
  return (
    <span className={useStyles().lines}>
      <span>{label}</span>
      {detail && <Hint>{detail}</Hint>}
    </span>
  );
}

export interface Entry {
  label: string;
  detail?: string;
  icon?: ReactElement;
  onClick: () => void;
}

export function EntryList({ entries }: { entries: Entry[] }): ReactElement {
  const styles = useStyles();
  return (
    <ul className={styles.list}>
      {entries.map(({ label, detail, icon, onClick }, index) => (
        <li key={index}>
          <Button appearance="subtle" className={styles.entry} icon={icon} onClick={onClick}>
            <TwoLines label={label} detail={detail} />
          </Button>
        </li>
      ))}
    </ul>
  );
}

/** A button that is only an icon. */
export function Tool(props: {
  label: string;
  icon: ReactElement;
  tabIndex?: number;
  onClick: () => void;
}): ReactElement {
  const { label, ...rest } = props;
  return <Button appearance="subtle" size="small" aria-label={label} title={label} {...rest} />;
}
