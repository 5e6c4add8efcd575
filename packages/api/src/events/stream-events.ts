import {
  canSee,
  privateTo,
  type StreamEvents,
  type StreamMessage,
  type WorkspaceEvent,
} from "@taskloom/shared";
import { tracked, type TrackedEnvelope } from "@trpc/server";
import type { Context } from "../core/context.ts";
import { answer } from "../core/errors.ts";
import { identifyMember, type Member } from "../members/access.ts";
import { checkCursor } from "./read-events.ts";

/** How long an open stream trusts the session or token that it came with. */
const TRUST_MS = 60_000;

/** The live stream of one reader. Each message's id is the position to resume from. */
export async function* streamEvents(
  ctx: Context & { member: Member },
  input: StreamEvents,
  signal: AbortSignal | undefined,
): AsyncGenerator<TrackedEnvelope<StreamMessage>, void> {
  let { member } = ctx;
  const { workspaceId } = member;
  let seq = input.lastEventId ? Number(input.lastEventId) : input.after;
  const message = (body: StreamMessage): TrackedEnvelope<StreamMessage> =>
    tracked(String(seq), body);

  const head = await checkCursor({ db: ctx.db, workspaceId }, { after: seq, epoch: input.epoch });
  if (!head.ok) {
    yield message({ kind: "resync" });
    return;
  }

  let trustedUntil = Date.now() + TRUST_MS;
  for await (const event of ctx.feed.follow(workspaceId, {
    after: seq,
    head: head.value.seq,
    person: member.via === "session" ? member.id : undefined,
    signal,
  })) {
    if (event === "live") {
      yield message({ kind: "live", seq });
      continue;
    }
    if (changesAccessOf(member, event) || Date.now() > trustedUntil) {
      member = await answer(identifyMember(ctx));
      trustedUntil = Date.now() + TRUST_MS;
    }
    seq = event.seq;
    const forReader = (privateTo(event) ?? member.id) === member.id;
    if (forReader && canSee(member.role, event.type)) yield message({ kind: "event", event });
  }
}

function changesAccessOf(member: Member, event: WorkspaceEvent): boolean {
  return (
    (event.type === "member.updated" || event.type === "member.removed") &&
    event.data.person.id === member.id
  );
}
