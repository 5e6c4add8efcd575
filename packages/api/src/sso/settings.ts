import type { Role } from "@taskloom/shared";

/** An OpenID provider, and whom it may let in. */
export interface SsoSettings {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** What the button calls the provider. */
  name: string;
  /** The domains of the addresses that may sign in, or `*` for any. */
  domains: readonly string[];
  /** The slug of the workspace that newcomers join. Without it they need an invitation. */
  workspace: string | undefined;
  role: Role;
}
