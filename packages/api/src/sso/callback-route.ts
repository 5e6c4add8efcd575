import { failure, type SsoProblem } from "@taskloom/shared";
import type { Context } from "../core/context.ts";
import { Refusal } from "../core/errors.ts";
import { publicRoute } from "../http/raw-route.ts";
import { CALLBACK_PATH, keepFlow, readFlow, type Flow } from "./flow.ts";
import { say } from "./messages.ts";
import { finishSignOn } from "./sign-on.ts";

/** The page that the sign-in started from, set to say what went wrong. */
function backTo(flow: Flow | undefined, sso: SsoProblem): string {
  if (flow?.invitation) return `/invite?sso=${sso}#${encodeURIComponent(flow.invitation)}`;
  return `/sign-in?${new URLSearchParams({ sso, next: flow?.next ?? "/" }).toString()}`;
}

async function destinationOf(ctx: Context, { search, searchParams }: URL): Promise<string> {
  if (!ctx.sso) throw new Refusal(failure("not_found", say.absent()));
  const flow = readFlow(ctx);
  // An answer to another sign-in leaves this browser's own alone.
  if (flow?.state !== searchParams.get("state")) return backTo(flow, "expired");
  keepFlow(ctx, null);

  const admitted = await finishSignOn(ctx, ctx.sso, flow, search);
  if (!admitted.ok) return backTo(flow, admitted.error);
  const { invitedTo } = admitted.value;
  return invitedTo === undefined ? flow.next : `/${invitedTo}`;
}

/** Where the provider sends people back to. It leads on to a page of this server, whatever happened. */
export const ssoCallbackRoute = publicRoute(
  { method: "GET", path: CALLBACK_PATH },
  async ({ ctx, url, response }) => {
    response.writeHead(303, { location: await destinationOf(ctx, url) }).end();
  },
);
