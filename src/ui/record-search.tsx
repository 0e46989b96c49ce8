import { Button } from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons/svg/add";
import { useCallback, useState, type ReactElement } from "react";
import { readBody, textOf } from "../core/docx/body";
import { openDocx } from "../core/docx/open";
import { decodeText } from "../core/files/decode";
import { searchAll, type Hit } from "../core/firm/search";
import type { Store } from "../store/store";
import { useHost } from "./host";
import { Hint, Panel, Row, Section } from "./layout";
import { NEW_RECORDS } from "./pages";
import { useScreens } from "./screens";
import { SearchBox } from "./search-box";
import { useStored } from "./use-stored";

const MOST_OF_A_KIND = 6;
const search = (store: Store, text: string): Promise<Hit[]> => searchAll(store, text, MOST_OF_A_KIND);

/** Finds matters, addresses and blocks, and opens their pages. */
export function RecordSearch(): ReactElement {
  const [screens, { pageOf }] = [useScreens(), useHost()];
  const [text, setText] = useState("");
  const open = ({ kind, id }: Hit): void =>
    screens.open(kind === "block" ? <BlockPage name={id} /> : pageOf(kind, id));
  return (
    <>
      <SearchBox
        label="Suche"
        placeholder="Akte, Adresse oder Baustein"
        text={text}
        onText={setText}
        search={search}
        onPick={open}
      />
      {text === "" && (
        <Hint>Tippen Sie einen Namen, einen Ort, eine Telefonnummer oder ein Aktenzeichen.</Hint>
      )}
      <Row>
        {NEW_RECORDS.map(({ label, screen }) => (
          <Button key={label} icon={<AddRegular />} onClick={() => screens.open(screen)}>
            {label}
          </Button>
        ))}
      </Row>
    </>
  );
}

async function blockText(store: Store, name: string): Promise<string | undefined> {
  const block = await store.block(name);
  if (block?.type === "txt") return decodeText(block.bytes).trim();
  return block && readBody(openDocx(block.bytes)).map(textOf).join("\n");
}

function BlockPage({ name }: { name: string }): ReactElement {
  const text = useStored(useCallback((store) => blockText(store, name), [name]));
  return (
    <Section title={`Textbaustein ${name}`}>
      <Panel>{text}</Panel>
    </Section>
  );
}
