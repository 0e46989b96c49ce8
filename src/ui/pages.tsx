// The screens that both panes offer. Each loads when it is first opened.
import { lazy, type ReactElement } from "react";
import { HitDetails } from "./hit-details";

const AddressForm = lazy(async () => ({ default: (await import("./addresses/address-form")).AddressForm }));
const AddressPage = lazy(async () => ({ default: (await import("./addresses/address-page")).AddressPage }));
const DuplicatesScreen = lazy(async () => ({
  default: (await import("./addresses/duplicates-screen")).DuplicatesScreen,
}));
const ReplaceScreen = lazy(async () => ({
  default: (await import("./addresses/replace-screen")).ReplaceScreen,
}));
const BackupScreen = lazy(async () => ({ default: (await import("./backup-screen")).BackupScreen }));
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
  if (kind === "address") return <AddressPage id={id} />;
  return <HitDetails kind={kind} id={id} />;
}

/** The daily ones, beside the search. */
export const NEW_RECORDS: MenuEntry[] = [{ label: "Neue Adresse", screen: <AddressForm /> }];

/** The rare ones, under "Mehr". */
export const MORE: MenuEntry[] = [
  { label: "Dubletten", detail: "Doppelte Adressen zusammenführen", screen: <DuplicatesScreen /> },
  { label: "Ort oder Bank ersetzen", detail: "In allen Adressen", screen: <ReplaceScreen /> },
  { label: "Einstellungen", screen: <SettingsScreen /> },
  { label: "Sicherung", detail: "Herunterladen und wiederherstellen", screen: <BackupScreen /> },
];
