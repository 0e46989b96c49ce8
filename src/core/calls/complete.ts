import type { Firm } from "../firm/firm";
import { loadMatterFile } from "../firm/matter-file";
import { searchAddresses, searchAll, searchBlocks, searchMatters, type Hit } from "../firm/search";
import { rolesOf } from "../matters/roles";
import { plainTyping } from "../matters/number";
import { partyOption } from "./lookups";
import { parseHead } from "./parse";

/** A whole call that the typed text may be the start of. */
export interface Completion {
  call: string;
  label: string;
  detail: string;
}

const MOST = 6;

/** Text without a star is a search over matters, addresses and blocks. */
export async function completeCall(typed: string, firm: Firm): Promise<Completion[]> {
  const text = plainTyping(typed);
  if (text === "" || text.startsWith("#")) return [];
  if (!text.startsWith("*"))
    return (await searchAll(firm, text, MOST)).map((hit) => completion(hit, "", "A"));

  const star = text.lastIndexOf("*");
  const [before, segment] = [text.slice(0, star), text.slice(star + 1)];
  const command = segment.charAt(0).toUpperCase();
  const query = segment.slice(1);
  const [parties, ...hits] = await Promise.all([
    before === "" ? partyCompletions(segment, firm) : [],
    before === "" && "ABR".includes(command) ? searchMatters(firm, query, MOST) : [],
    command === "A" ? searchAddresses(firm, query, MOST) : [],
    searchBlocks(firm, segment, segment === "" ? 3 * MOST : MOST),
  ]);
  const all = [...parties, ...hits.flat().map((hit) => completion(hit, before, command))];
  return all.filter((entry, index) => all.findIndex((other) => other.call === entry.call) === index);
}

function completion({ kind, key, label, detail }: Hit, before: string, command: string): Completion {
  return { call: `${before}*${kind === "block" ? "" : command}${key}`, label, detail };
}

/** Once the matter is typed, its parties are offered. */
async function partyCompletions(segment: string, firm: Firm): Promise<Completion[]> {
  const settings = await firm.settings();
  const head = parseHead(segment, [...rolesOf(settings).keys()]);
  const isBare =
    head?.command === "A" && /[\da-w]$/i.test(segment) && head.letterhead === undefined && !head.reversed;
  const matter =
    isBare && head.target.kind === "matter" ? await firm.matterByNumber(head.target.number) : undefined;
  if (!matter) return [];
  return (await loadMatterFile(firm, matter)).parties
    .filter(({ key }) => key.startsWith(`${head?.role ?? ""}${head?.position ?? ""}`))
    .map((party) => {
      const { label, detail = "" } = partyOption(party, settings);
      return { call: `*A${matter.number}${party.key === "M" ? "" : party.key}`, label, detail };
    });
}
