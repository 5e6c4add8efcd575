import type { createApiHandler } from "@taskloom/api";
import type { Settings } from "./settings.ts";

type Features = Pick<Parameters<typeof createApiHandler>[0], "assistant" | "sso">;

/** The features that exist only when they are configured, as the API takes them. */
export function optionalFeatures(settings: Settings): Features {
  const { assistantUrl: url, assistantModel: model, assistantKey: key } = settings;
  const { oidcIssuer: issuer, oidcClientId: clientId, oidcClientSecret: clientSecret } = settings;
  const { oidcName: name = "SSO", oidcDomains: domains = ["*"] } = settings;
  const { oidcWorkspace: workspace, oidcRole: role = "editor" } = settings;
  return {
    assistant: url && model ? { url, model, key } : undefined,
    sso:
      issuer && clientId && clientSecret
        ? { issuer, clientId, clientSecret, name, domains, workspace, role }
        : undefined,
  };
}
