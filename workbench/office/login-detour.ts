// In a dialog MSAL talks to Microsoft itself. This leads it to the workbench's /identity/ instead.
import { LOGIN_HOST, USER_PARAMETER } from "../identity/directory";
import { host } from "./connection";

export function detourLogin(): void {
  // Office's dialog is a window of its own, and MSAL refuses to redirect a frame.
  Object.assign(window, { parent: window });
  detourFetch();
  // Without the Navigation API, the page's content security policy stops the frame from leaving.
  if ("navigation" in window) navigation.addEventListener("navigate", detourNavigation);
}

function localAddress(address: string): URL | undefined {
  const { hostname, pathname, search } = new URL(address, location.href);
  return hostname === LOGIN_HOST ? new URL(`/identity${pathname}${search}`, location.origin) : undefined;
}

function detourFetch(): void {
  const original = window.fetch.bind(window);
  window.fetch = async (input, options) => {
    const local = localAddress(input instanceof Request ? input.url : input.toString());
    if (!local) return original(input, options);
    const request = new Request(input, options);
    const { method, headers } = request;
    return original(local, { method, headers, body: (await request.text()) || undefined });
  };
}

function detourNavigation(event: NavigateEvent): void {
  const local = localAddress(event.destination.url);
  if (!local) return;
  event.preventDefault();
  local.searchParams.set(USER_PARAMETER, host().user.mailbox);
  setTimeout(() => location.replace(local));
}
