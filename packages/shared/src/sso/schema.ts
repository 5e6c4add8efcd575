import * as z from "zod";
import { LinkToken } from "../accounts/schema.ts";

/** Why single sign-on did not let someone in. It travels as `?sso=`, and a screen words it. */
export const SsoProblem = z.enum([
  "denied",
  "expired",
  "unavailable",
  "failed",
  "unverified",
  "domain",
  "uninvited",
  "invitation",
  "unconnected",
  "taken",
  "mismatch",
]);
export type SsoProblem = z.infer<typeof SsoProblem>;

/** Where to go afterwards, and the secret of the invitation that is being accepted, if any. */
export const StartSso = z.strictObject({
  next: z.string().default("/"),
  invitation: LinkToken.optional(),
});
export type StartSso = z.infer<typeof StartSso>;

/** The provider's page, to send the browser to. */
export const SsoRedirect = z.object({ url: z.string() });
export type SsoRedirect = z.infer<typeof SsoRedirect>;

/** The provider's name if the server has one, and how the signed-in account can sign in. */
export const SignInMethods = z.object({
  provider: z.string().nullable(),
  isConnected: z.boolean(),
  hasPassword: z.boolean(),
});
export type SignInMethods = z.infer<typeof SignInMethods>;
