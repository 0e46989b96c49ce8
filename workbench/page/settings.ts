import { PROFILES, supports, type Profile, type ProfileName, type Versions } from "../profiles";

const query = new URLSearchParams(location.search);
const wanted = query.get("profile") ?? "";

/** The choices in the URL. Changing one loads the page anew, like starting another Office. */
export const settings = {
  profile: (Object.hasOwn(PROFILES, wanted) ? wanted : "desktop") as ProfileName,
  host: query.get("host") === "outlook" ? "outlook" : "word",
  theme: query.get("theme") === "dark" ? "dark" : "light",
} as const;

export const profile: Profile = PROFILES[settings.profile];
export const versions: Versions = profile[settings.host];
export const hasSharedRuntime = supports(versions, "SharedRuntime");

export function choose(name: keyof typeof settings, value: string): void {
  query.set(name, value);
  location.search = query.toString();
}
