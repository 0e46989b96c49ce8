import type { DocxEditorInstance } from "@docx-editor.dev/core/editor";
import { de } from "@docx-editor.dev/i18n/de";
import { DocxEditor } from "@docx-editor.dev/react";
import { memo, useLayoutEffect, type ReactElement } from "react";
import { settings } from "./settings";
import { listenInFrame } from "./shortcuts";
import { useWorkbenchState } from "./state";
import type { Tab } from "./tab";

interface Props {
  tab: Tab;
  /** The add-in's name. */
  name: string;
  active: boolean;
}

/** Inactive windows are only invisible, so that their editors and panes keep their state. */
export function OfficeWindow({ tab, name, active }: Props): ReactElement {
  const { document, pane, bytes } = tab;
  useLayoutEffect(() => {
    if (active) document?.focus();
  }, [active, document]);
  return (
    <div className="window" data-active={active}>
      {bytes ? <Editor tab={tab} /> : <Mailbox />}
      <aside className="pane" aria-label="Aufgabenbereich" hidden={!tab.paneVisible}>
        <div className="caption">
          <h2>{name}</h2>
          {bytes && (
            <button aria-label="Aufgabenbereich schließen" onClick={() => tab.setPaneVisible(false)}>
              ×
            </button>
          )}
        </div>
        {pane && (document || !bytes) && (
          <iframe
            key={pane.id}
            name={pane.frameName}
            title={name}
            src={pane.url}
            onLoad={({ currentTarget }) => listenInFrame(currentTarget.contentWindow)}
          />
        )}
      </aside>
      {tab.commandRuntimes.map(({ id, frameName, url }) => (
        <iframe key={id} name={frameName} src={url} hidden />
      ))}
    </div>
  );
}

function Mailbox(): ReactElement {
  const { newMessage } = useWorkbenchState();
  return (
    <p className="no-mailbox" aria-live="polite">
      {newMessage
        ? `Neue E-Mail an ${newMessage.to.join(", ")}: ${newMessage.subject}`
        : "Die Werkbank zeigt von Outlook nur den Aufgabenbereich."}
    </p>
  );
}

const Editor = memo(function Editor({ tab }: { tab: Tab }): ReactElement {
  return (
    <div className="editor">
      <DocxEditor
        document={tab.bytes}
        mode="edit"
        i18n={de}
        locale="de-DE"
        colorMode={settings.theme}
        menu={false}
        navigation={false}
        rulers={false}
        onReady={(editor) => tab.attach(editor as DocxEditorInstance)}
      />
    </div>
  );
});
