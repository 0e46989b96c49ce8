import { WarningRegular } from "@fluentui/react-icons/svg/warning";
import type { ReactElement } from "react";
import { fullName } from "../../core/addresses/names";
import { matterHit } from "../../core/firm/search";
import type { Conflict, Likeness } from "../../core/matters/conflicts";
import { joinFilled } from "../../core/text/fold";
import { useHost } from "../host";
import { EntryList, Section, type Entry } from "../layout";
import { Portions } from "../portions";
import { useScreens } from "../screens";

const LIKENESS: Record<Likeness, string> = {
  same: "dieselbe Adresse",
  name: "gleicher oder ähnlicher Name",
  surname: "Name nur zum Teil ähnlich",
};
// A common surname can have hundreds of hits.
const PORTION = 10;

export function ConflictList({
  conflicts,
  roles,
}: {
  conflicts: Conflict[];
  roles: Map<string, string>;
}): ReactElement {
  const [screens, { pageOf }] = [useScreens(), useHost()];
  const entryOf = ({ matter, role, address, likeness }: Conflict): Entry => ({
    label: `${fullName(address)} ist ${roles.get(role) ?? role} in ${matterHit(matter).detail}`,
    detail: joinFilled([matterHit(matter).label, LIKENESS[likeness]], " · "),
    icon: <WarningRegular />,
    onClick: () => screens.open(pageOf("matter", matter.id)),
  });
  return (
    <div role="alert">
      <Section title="Mögliche Interessenkollision">
        <Portions items={conflicts} size={PORTION}>
          {(shown) => <EntryList entries={shown.map(entryOf)} />}
        </Portions>
      </Section>
    </div>
  );
}
