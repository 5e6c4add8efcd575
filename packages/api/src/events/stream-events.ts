import {
  canSee,
  privateTo,
  Role,
  type StreamEvents,
  type StreamMessage,
  type WorkspaceEvent,
} from "@taskloom/shared";
import { tracked, type TrackedEnvelope } from "@trpc/server";
import type { Context } from "../core/context.ts";
import { answer } from "../core/errors.ts";
import { identifyMember, type Member } from "../members/access.ts";
import { checkCursor } from "./read-events.ts";

/**
 * The live stream of one reader. Each message's id is the position to resume from. It ends with the
 * reader's session, token or membership, and when their role is lowered.
 */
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

  using credential = ctx.feed.watch(member);
  for await (const event of ctx.feed.follow(workspaceId, {
    after: seq,
    head: head.value.seq,
    person: member.via === "session" ? member.id : undefined,
    signal: AbortSignal.any(signal ? [signal, credential.signal] : [credential.signal]),
  })) {
    if (credential.signal.aborted) break;
    if (event === "live") {
      yield message({ kind: "live", seq });
      continue;
    }
    const { role } = member;
    if (changesAccessOf(member, event)) member = await answer(identifyMember(ctx));
    seq = event.seq;
    const forReader = (privateTo(event) ?? member.id) === member.id;
    if (forReader && canSee(member.role, event.type)) yield message({ kind: "event", event });
    // Whoever opens it again is admitted under their new role.
    if (Role.options.indexOf(member.role) > Role.options.indexOf(role)) return;
  }
  // This throws the refusal that the reader's next request would get.
  if (credential.signal.aborted) await answer(identifyMember(ctx));
}

function changesAccessOf(member: Member, event: WorkspaceEvent): boolean {
  return (
    (event.type === "member.updated" || event.type === "member.removed") &&
    event.data.person.id === member.id
  );
}
