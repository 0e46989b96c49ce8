import { Input, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { SearchRegular } from "@fluentui/react-icons/svg/search";
import { useCallback, useId, useState, type KeyboardEvent, type ReactElement, type Ref } from "react";
import type { Store } from "../store/store";
import { Hint, TwoLines } from "./layout";
import { useStore, useStored } from "./use-stored";

const useStyles = makeStyles({
  box: { display: "flex", flexDirection: "column", gap: "4px" },
  list: { listStyle: "none", margin: 0, padding: 0, maxHeight: "45vh", overflowY: "auto" },
  option: {
    padding: "4px 8px",
    borderRadius: tokens.borderRadiusMedium,
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  active: {
    backgroundColor: tokens.colorBrandBackground2,
    outline: `1px solid ${tokens.colorBrandStroke1}`,
    outlineOffset: "-1px",
  },
});

interface Props<T> {
  label: string;
  placeholder?: string;
  text: string;
  onText: (text: string) => void;
  /** Must keep its identity between renderings. */
  search: (store: Store, text: string) => Promise<T[]>;
  onPick: (item: T) => void;
  /** Set where the text means something as it stands. Enter then submits it, not the first hit. */
  onSubmit?: () => void;
  /** What Tab puts into the box for a hit. */
  completion?: (item: T) => string;
  autoFocus?: boolean;
  inputRef?: Ref<HTMLInputElement>;
}

const NOTHING = -1;

/** A text box with its hits below it, for the keyboard alone. */
export function SearchBox<T extends { label: string; detail: string }>(props: Props<T>): ReactElement {
  const { text, search, onText, onPick, onSubmit, completion } = props;
  const [styles, id, store] = [useStyles(), useId(), useStore()];
  const found = useStored(
    useCallback(
      async (from) => ({ text, items: text.trim() ? await search(from, text) : [] }),
      [search, text],
    ),
  );
  const [moved, setMoved] = useState<{ text: string; index: number }>();
  const items = text.trim() ? (found?.items ?? []) : [];
  const isCurrent = found?.text === text;
  const active = moved?.text === text ? moved.index : onSubmit ? NOTHING : 0;

  /** A fast typist presses the key before the hits for her text have arrived. */
  const withHit = (index: number, use: (item: T) => void): void => {
    void (isCurrent ? Promise.resolve(items) : search(store, text)).then((hits) => {
      if (hits[index]) use(hits[index]);
    });
  };

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const hit = items[Math.max(active, 0)];
    if (text.trim() === "") return;
    if (step && items.length > 0) {
      const index = active + step < 0 ? items.length - 1 : (active + step) % items.length;
      setMoved({ text, index });
      document.getElementById(`${id}-${index}`)?.scrollIntoView({ block: "nearest" });
    } else if (event.key === "Enter" && active === NOTHING) onSubmit?.();
    else if (event.key === "Enter") withHit(active, onPick);
    else if (event.key === "Tab" && !event.shiftKey && hit && completion && completion(hit) !== text)
      withHit(Math.max(active, 0), (item) => onText(completion(item)));
    else if (event.key === "Escape") onText("");
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div className={styles.box}>
      <Input
        ref={props.inputRef}
        role="combobox"
        aria-label={props.label}
        aria-autocomplete="list"
        aria-expanded={items.length > 0}
        aria-controls={id}
        aria-activedescendant={items[active] && `${id}-${active}`}
        autoComplete="off"
        autoFocus={props.autoFocus}
        spellCheck={false}
        placeholder={props.placeholder}
        contentBefore={<SearchRegular />}
        value={text}
        onChange={(_, { value }) => onText(value)}
        onKeyDown={onKeyDown}
      />
      <ul
        id={id}
        role="listbox"
        aria-label="Treffer"
        aria-busy={!isCurrent}
        className={styles.list}
        hidden={items.length === 0}
      >
        {items.map((item, index) => (
          <li
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            className={mergeClasses(styles.option, index === active && styles.active)}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => onPick(item)}
          >
            <TwoLines label={item.label} detail={item.detail} />
          </li>
        ))}
      </ul>
      {isCurrent && text.trim() && items.length === 0 && !onSubmit && (
        <Hint>Nichts gefunden. Versuchen Sie einen Namen, einen Ort oder eine Aktennummer.</Hint>
      )}
    </div>
  );
}
