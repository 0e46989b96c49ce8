import { LOGIN_HOST, objectId, TENANT_ID } from "../identity/directory";
import { host, need } from "./connection";

export const auth: Pick<Office.Auth, "getAuthContext"> = {
  async getAuthContext() {
    await host().busyWith(new Promise((resolve) => setTimeout(resolve)));
    need("NestedAppAuth 1.1", "Office.auth.getAuthContext");
    const { mailbox } = host().user;
    return {
      userObjectId: objectId(mailbox),
      tenantId: TENANT_ID,
      userPrincipalName: mailbox,
      authorityType: "aad",
      authorityBaseUrl: `https://${LOGIN_HOST}/`,
      loginHint: mailbox,
    };
  },
};
