// The screens that both panes offer. Each loads when it is first opened.
import { type ReactElement } from "react";
import { HitDetails } from "./hit-details";
import { lazyScreen } from "./lazy-screen";

const BackupScreen = lazyScreen(async () => (await import("./backup-screen")).BackupScreen);
const SettingsScreen = lazyScreen(async () => (await import("./settings/settings-screen")).SettingsScreen);

export interface MenuEntry {
  label: string;
  detail?: string;
  screen: ReactElement;
}

/** Addresses and matters link to each other, so their pages reach each other through the host, not by import. */
export function pageOf(kind: "address" | "matter", id: string): ReactElement {
  return <HitDetails kind={kind} id={id} />;
}

/** The daily ones, beside the search. */
export const NEW_RECORDS: MenuEntry[] = [];

/** The rare ones, under "Mehr". */
export const MORE: MenuEntry[] = [
  { label: "Einstellungen", screen: <SettingsScreen /> },
  { label: "Sicherung", detail: "Herunterladen und wiederherstellen", screen: <BackupScreen /> },
];
