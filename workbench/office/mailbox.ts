import { host, need } from "./connection";
import { OfficeError } from "./errors";

interface Mailbox extends Pick<Office.Mailbox, "displayNewMessageForm"> {
  userProfile: Pick<Office.UserProfile, "emailAddress" | "displayName">;
}

const MAX_RECIPIENTS = 100;
const MAX_SUBJECT_LENGTH = 255;

export function createMailbox(): Mailbox {
  const { mailbox, name } = host().user;
  return { userProfile: { emailAddress: mailbox, displayName: name }, displayNewMessageForm };
}

function displayNewMessageForm({ toRecipients = [], subject = "", ...others }: Office.MessageForm): void {
  need("Mailbox 1.6", "Office.context.mailbox.displayNewMessageForm");
  const [other] = Object.keys(others);
  if (other) throw new OfficeError("InvalidArgument", `The workbench does not model "${other}".`);
  if (toRecipients.length > MAX_RECIPIENTS || subject.length > MAX_SUBJECT_LENGTH)
    throw new OfficeError("InvalidArgument", "There are too many recipients, or the subject is too long.");
  const to = toRecipients.map((recipient) =>
    typeof recipient === "string" ? recipient : recipient.emailAddress,
  );
  host().showNewMessage({ to, subject });
}
