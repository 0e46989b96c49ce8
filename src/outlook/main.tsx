import { openServices, startSync } from "../store/open";
import { guarded, PaneDialogue } from "../ui/dialogue";
import { createHost, mailTo, Pane } from "../ui/pane";
import { renderPage } from "../ui/render";
import { officeSignIn } from "../ui/sign-in/office-sign-in";
import { OutlookPane } from "./outlook-pane";

/** Outlook opens a new message only beside one that is being read. */
function writeMail(to: string, subject: string): void {
  try {
    Office.context.mailbox.displayNewMessageForm({ toRecipients: [to], subject });
  } catch {
    mailTo(to, subject);
  }
}

void Office.onReady(() =>
  renderPage(async () => {
    const services = await openServices("outlook", officeSignIn);
    const host = createHost(services, new PaneDialogue(), { writeMail });
    void guarded(host.dialogue, () => startSync(services));
    const screen = (
      <Pane services={services} host={host}>
        <OutlookPane />
      </Pane>
    );
    return { store: services.store, screen };
  }),
);
