import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { counted } from "../../core/text/counted";
import type { Connection } from "../../store/database";
import { readSyncStatus, type SyncStatus } from "../../store/sync-loop";
import { confirm, doneNotice } from "../dialogue";
import { useGuarded, useHost } from "../host";
import { Hint, Panel, Row, Section } from "../layout";
import { NoticeBar } from "../notice-bar";
import { useScreens } from "../screens";
import { ConnectForm } from "./connect-form";
import { NextSteps } from "./next-steps";
import { OpenPoints } from "./open-points";
import { statusText } from "./status-text";
import { useServices, useSyncStatus } from "./use-sync";

export function SyncScreen(): ReactElement | undefined {
  const status = useSyncStatus();
  if (!status) return undefined;
  const { connection } = status;
  return (
    <>
      <OpenPoints />
      {connection ? <Connected status={status} connection={connection} /> : <ConnectForm status={status} />}
      {connection && status.lastSync !== undefined && <NextSteps />}
    </>
  );
}

function Connected({ status, connection }: { status: SyncStatus; connection: Connection }): ReactElement {
  const [{ cloud, loop }, { dialogue }, screens, act] = [
    useServices(),
    useHost(),
    useScreens(),
    useGuarded(),
  ];
  const [isSyncing, setSyncing] = useState(false);
  const needsSignIn = status.failure?.kind === "signIn";

  async function sync(): Promise<void> {
    if (needsSignIn) await cloud.signIn();
    setSyncing(true);
    await loop.sync().finally(() => setSyncing(false));
  }

  async function signOut(): Promise<void> {
    const { unsent, open } = await readSyncStatus(cloud.database);
    const lost = `${counted(Math.max(unsent, open), "Änderung ist", "Änderungen sind")} noch nicht in SharePoint. Was nicht dort ist, geht beim Abmelden verloren.`;
    const question =
      unsent + open > 0
        ? lost
        : "Abmelden löscht die Daten der Kanzlei von diesem Gerät. In SharePoint bleiben sie.";
    if (!(await confirm(dialogue, question, unsent + open > 0 ? "Trotzdem abmelden" : "Abmelden"))) return;
    await loop.exclusively(() => cloud.signOut());
    screens.home();
    await dialogue.tell(doneNotice("Sie sind abgemeldet."));
  }

  return (
    <Section title="Microsoft 365">
      <Panel>{`${connection.account?.name ?? ""}\n${connection.siteUrl}`}</Panel>
      <Hint>{isSyncing ? "Abgleich läuft …" : statusText(status)}</Hint>
      {status.failure && (
        <NoticeBar
          notice={{
            intent: "warning",
            text: `${status.failure.message} Sie können weiterarbeiten; Ihre Änderungen warten auf diesem Gerät.`,
          }}
        />
      )}
      <Row>
        <Button appearance="primary" disabledFocusable={isSyncing} onClick={() => act(sync)}>
          {needsSignIn ? "Anmelden" : "Jetzt abgleichen"}
        </Button>
        <Button onClick={() => act(signOut)}>Abmelden</Button>
      </Row>
    </Section>
  );
}
