import type { Host } from "../host";
import { supports, type RequirementSet } from "../profiles";
import { OfficeError } from "./errors";

/** Undefined when the page was opened by itself, outside the workbench. */
export const connection: Host | undefined = window.parent.connectOffice?.(window);

export function host(): Host {
  if (!connection) throw new OfficeError("GeneralException", "The page does not run in the workbench.");
  return connection;
}

export const model = (): Host["model"] => host().model;

/** A requirement set and version as the typings name it, such as "WordApi 1.3". */
export type ApiSet = `${RequirementSet} ${number}.${number}`;

export function has(apiSet: ApiSet): boolean {
  const [set = "", version] = apiSet.split(" ");
  return supports(host().versions, set, version);
}

export function need(apiSet: ApiSet, member: string): void {
  if (!has(apiSet))
    throw new OfficeError("ApiNotFound", `${member} needs ${apiSet}, which this Office lacks.`);
}
