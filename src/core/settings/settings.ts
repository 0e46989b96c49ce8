import { SETTINGS, type Setting, type SettingKey, type Settings } from "./declarations";

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

/** Why `value` cannot be stored under `key`, or nothing if it can. */
export function settingProblem(key: SettingKey, value: unknown): string | undefined {
  const setting: Setting = SETTINGS[key];
  return setting.schema.safeParse(value).success
    ? undefined
    : (setting.rule ?? "Dieser Wert ist nicht erlaubt.");
}

/** What is missing or invalid takes its default. */
export function readSettings(stored: Record<string, unknown>): Settings {
  const valueOf = (key: SettingKey): unknown =>
    settingProblem(key, stored[key]) ? SETTINGS[key].default : stored[key];
  return Object.fromEntries(SETTING_KEYS.map((key) => [key, valueOf(key)])) as Settings;
}
