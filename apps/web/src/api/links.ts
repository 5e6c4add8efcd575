import type { AppRouter } from "@taskloom/api";
import { currentLocale, newId } from "@taskloom/shared";
import {
  httpBatchLink,
  httpLink,
  httpSubscriptionLink,
  splitLink,
  type Operation,
  type TRPCLink,
} from "@trpc/client";
import { callGate } from "./call-gate.ts";
import { gateLink } from "./gate-link.ts";

/** Where the router answers. */
export const TRPC_URL = "/api/trpc";

/** What every call says about itself. */
export function headersFor(workspace: string | undefined): Record<string, string> {
  return {
    // The slug comes from the address bar, and a header holds only ASCII.
    ...(workspace !== undefined && { "x-taskloom-workspace": encodeURIComponent(workspace) }),
    // The server words its refusals in the language on screen, which may not be the browser's.
    "Accept-Language": currentLocale(),
  };
}

/** Names a write, so that it can be repeated, and the member who gave it, if it has waited. */
export function mutationHeaders({ type, context }: Operation): Record<string, string> {
  if (type !== "mutation") return {};
  const { commandId, author } = context;
  return {
    "Idempotency-Key": typeof commandId === "string" ? commandId : newId(),
    ...(typeof author === "string" && { "x-taskloom-member": author }),
  };
}

/** How each kind of call travels to `workspace`, or to the server at large without one. */
export function createLinks(workspace: string | undefined): TRPCLink<AppRouter>[] {
  const url = TRPC_URL;
  const headers = () => headersFor(workspace);

  // An idempotency key names one request, so mutations are never batched.
  const alone = httpLink<AppRouter>({
    url,
    headers: ({ op }) => ({ ...headers(), ...mutationHeaders(op) }),
  });

  return [
    gateLink(callGate),
    splitLink({
      condition: (op) => op.type === "subscription",
      // An EventSource cannot send headers.
      true: httpSubscriptionLink({ url, connectionParams: { workspace } }),
      false: splitLink({
        condition: (op) => op.type === "mutation" || op.context.batch === false,
        true: alone,
        false: httpBatchLink({ url, headers, maxItems: 10 }),
      }),
    }),
  ];
}
