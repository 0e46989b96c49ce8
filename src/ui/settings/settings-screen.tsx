import { Accordion, AccordionHeader, AccordionItem, AccordionPanel } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { SETTINGS, type SettingKey } from "../../core/settings/declarations";
import { SETTING_KEYS } from "../../core/settings/settings";
import { Stack, TwoLines } from "../layout";
import { loadSettings, useStored } from "../use-stored";
import { SettingField } from "./setting-field";

const SCOPES = { personal: "Nur für mich", firm: "Für die ganze Kanzlei" };

const GROUPS = new Map<string, SettingKey[]>();
for (const key of SETTING_KEYS) {
  const { group } = SETTINGS[key];
  GROUPS.set(group, [...(GROUPS.get(group) ?? []), key]);
}

export function SettingsScreen(): ReactElement | undefined {
  const settings = useStored(loadSettings);
  if (!settings) return undefined;
  return (
    <Accordion collapsible defaultOpenItems={[...GROUPS.keys()][0]} style={{ margin: "0 -12px" }}>
      {[...GROUPS].map(([group, keys]) => (
        <AccordionItem key={group} value={group}>
          <AccordionHeader>
            <TwoLines
              label={group}
              detail={[...new Set(keys.map((key) => SCOPES[SETTINGS[key].scope]))].join()}
            />
          </AccordionHeader>
          <AccordionPanel style={{ paddingBlock: 8 }}>
            <Stack>
              {keys.map((key) => (
                <SettingField key={key} name={key} settings={settings} />
              ))}
            </Stack>
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
