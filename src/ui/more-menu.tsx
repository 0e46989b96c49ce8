import type { ReactElement } from "react";
import { EntryList } from "./layout";
import { MORE, type MenuEntry } from "./pages";
import { useScreens } from "./screens";

/** @param own the host's own entries, which come first */
export function MoreMenu({ own = [] }: { own?: MenuEntry[] }): ReactElement {
  const screens = useScreens();
  return (
    <EntryList
      entries={[...own, ...MORE].map(({ screen, ...entry }) => ({
        ...entry,
        onClick: () => screens.open(screen),
      }))}
    />
  );
}
