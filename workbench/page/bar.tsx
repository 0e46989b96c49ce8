import type { ReactElement } from "react";
import { PROFILES } from "../profiles";
import { choose, settings, users } from "./settings";

const PROFILE_LABELS = Object.fromEntries(Object.entries(PROFILES).map(([name, { label }]) => [name, label]));
const USER_LABELS = Object.fromEntries(users.map(({ mailbox, name }) => [mailbox, name]));

export function Bar(): ReactElement {
  return (
    <header className="bar">
      <h1>Werkbank</h1>
      <p>Dies ist kein echtes Office, sondern eine Nachbildung zum Ausprobieren.</p>
      <Choice name="host" label="Programm" options={{ word: "Word", outlook: "Outlook" }} />
      <Choice name="profile" label="Profil" options={PROFILE_LABELS} />
      <Choice name="user" label="Benutzer" options={USER_LABELS} />
      <Choice name="theme" label="Design" options={{ light: "Hell", dark: "Dunkel" }} />
    </header>
  );
}

interface ChoiceProps {
  name: keyof typeof settings;
  label: string;
  options: Record<string, string>;
}

function Choice({ name, label, options }: ChoiceProps): ReactElement {
  return (
    <label title="Startet die Werkbank neu. Offene Dokumente werden dabei verworfen.">
      {label}
      <select value={settings[name]} onChange={(event) => choose(name, event.target.value)}>
        {Object.entries(options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
