// The screens that both panes offer. Each loads when it is first opened.
import { lazy, type ReactElement } from "react";
import { HitDetails } from "./hit-details";
import type { Host } from "./host";
import { Hint } from "./layout";

const BackupScreen = lazy(async () => ({ default: (await import("./backup-screen")).BackupScreen }));
const ListsScreen = lazy(async () => ({ default: (await import("./lists/lists-screen")).ListsScreen }));
const MatterForm = lazy(async () => ({ default: (await import("./matters/matter-form")).MatterForm }));
const MatterPage = lazy(async () => ({ default: (await import("./matters/matter-page")).MatterPage }));
const StaffScreen = lazy(async () => ({ default: (await import("./staff/staff-screen")).StaffScreen }));
const SettingsScreen = lazy(async () => ({
  default: (await import("./settings/settings-screen")).SettingsScreen,
}));

export interface MenuEntry {
  label: string;
  detail?: string;
  screen: ReactElement;
}

/** Addresses and matters link to each other, so their pages reach each other through the host, not by import. */
export function pageOf(kind: "address" | "matter", id: string): ReactElement {
  return kind === "matter" ? <MatterPage id={id} /> : <HitDetails kind={kind} id={id} />;
}

export const newAddress: Host["newAddress"] = () => (
  <Hint>Hier lassen sich noch keine Adressen anlegen.</Hint>
);

/** The daily ones, beside the search. */
export const NEW_RECORDS: MenuEntry[] = [{ label: "Neue Akte", screen: <MatterForm /> }];

/** The rare ones, under "Mehr". */
export const MORE: MenuEntry[] = [
  { label: "Listen", detail: "Adressen auswählen und exportieren", screen: <ListsScreen /> },
  { label: "Mitarbeiter", screen: <StaffScreen /> },
  { label: "Einstellungen", screen: <SettingsScreen /> },
  { label: "Sicherung", detail: "Herunterladen und wiederherstellen", screen: <BackupScreen /> },
];
