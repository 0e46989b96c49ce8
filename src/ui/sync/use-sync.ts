import { createContext, useCallback, useContext } from "react";
import type { Services } from "../../store/open";
import { readSyncStatus, type SyncStatus } from "../../store/sync-loop";
import { useStored } from "../use-stored";

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = useContext(ServicesContext);
  if (!services) throw new Error("The pane was rendered without its services.");
  return services;
}

export function useSyncStatus(): SyncStatus | undefined {
  const { database } = useServices().cloud;
  return useStored(useCallback(() => readSyncStatus(database), [database]));
}
