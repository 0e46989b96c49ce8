import type { ReactElement } from "react";
import { Section } from "../../ui/layout";
import { SettingsScreen } from "../../ui/settings/settings-screen";
import { Letterheads } from "./letterheads";

export function MoreTab(): ReactElement {
  return (
    <>
      <Letterheads />
      <Section title="Einstellungen">
        <SettingsScreen />
      </Section>
    </>
  );
}
