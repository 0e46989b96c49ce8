import { Button } from "@fluentui/react-components";
import { WarningRegular } from "@fluentui/react-icons/svg/warning";
import { useState, type ReactElement } from "react";
import { fullName } from "../../core/addresses/names";
import { matterHit } from "../../core/firm/search";
import type { Conflict, Likeness } from "../../core/matters/conflicts";
import { joinFilled } from "../../core/text/fold";
import { useHost } from "../host";
import { EntryList, Section } from "../layout";
import { useScreens } from "../screens";

const LIKENESS: Record<Likeness, string> = {
  same: "dieselbe Adresse",
  name: "gleicher oder ähnlicher Name",
  surname: "Name nur zum Teil ähnlich",
};
// A common surname can have hundreds of hits.
const STEP = 10;

export function ConflictList({
  conflicts,
  roles,
}: {
  conflicts: Conflict[];
  roles: Map<string, string>;
}): ReactElement {
  const [screens, { pageOf }] = [useScreens(), useHost()];
  const [shown, setShown] = useState(STEP);
  const entries = conflicts.slice(0, shown).map(({ matter, role, address, likeness }) => ({
    label: `${fullName(address)} ist ${roles.get(role) ?? role} in ${matterHit(matter).detail}`,
    detail: joinFilled([matterHit(matter).label, LIKENESS[likeness]], " · "),
    icon: <WarningRegular />,
    onClick: () => screens.open(pageOf("matter", matter.id)),
  }));
  return (
    <div role="alert">
      <Section title="Mögliche Interessenkollision">
        <EntryList entries={entries} />
        {conflicts.length > shown && (
          <Button size="small" onClick={() => setShown(shown + STEP)}>
            {`Weitere anzeigen (${conflicts.length - shown})`}
          </Button>
        )}
      </Section>
    </div>
  );
}
