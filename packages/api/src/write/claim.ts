import { queryPrepared, sendAhead } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import type { EventSource } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { digest } from "../core/secrets.ts";
import { sql } from "../core/sql.ts";
import type { Member } from "../members/access.ts";

/** A member's request to change something. */
export interface Command<Input> {
  member: Member;
  name: string;
  /** Its idempotency key. */
  key: string | null;
  input: Input;
  source: EventSource;
}

/** Tells a repeated request from another one under the same key. */
function fingerprintOf({ name, input }: Command<unknown>): string {
  return digest(JSON.stringify([name, input]));
}

/** Runs `operation` and keeps its answer under the command's key, or gives the answer kept there. */
export async function runOnce<Output extends object>(
  { db, workspaceId }: Scope,
  command: Command<unknown> & { key: string },
  operation: () => Promise<Outcome<Output>>,
  onRepeat: (output: Output) => Output,
): Promise<Outcome<Output>> {
  const id = { workspaceId, actorId: command.member.id, key: command.key };
  const fingerprint = fingerprintOf(command);
  // A second request with this key waits here until the first has committed or rolled back.
  const claim = await db.command.createMany({ data: { ...id, fingerprint }, skipDuplicates: true });

  if (claim.count === 0) {
    const first = await db.command.findUniqueOrThrow({ where: { workspaceId_actorId_key: id } });
    if (first.fingerprint !== fingerprint) {
      return refuse("conflict", "This Idempotency-Key was already used for another request.");
    }
    if (first.result === null) {
      return refuse("not_found", "What this request changed has since been deleted for good.");
    }
    // The same operation stored it, and the procedure's output schema checks it on the way out.
    return ok(first.result as Output);
  }

  const outcome = await operation();
  if (outcome.ok) {
    await db.command.updateMany({ where: id, data: { result: onRepeat(outcome.value) } });
  }
  return outcome;
}

/** Whether any of `commands` repeats the key of an earlier request, or of another among them. */
export async function isAnyClaimed(
  { db, workspaceId }: Scope,
  commands: readonly Command<unknown>[],
): Promise<boolean> {
  const keyed = commands.filter(({ key }) => key !== null);
  if (keyed.length === 0) return false;
  if (new Set(keyed.map(({ member, key }) => `${member.id} ${key}`)).size < keyed.length) {
    return true;
  }
  const ids = keyed.map(({ member, key }) => ({ actor: member.id, key }));
  const claimed = await queryPrepared<object[]>(
    db,
    sql`
    SELECT FROM json_to_recordset(${JSON.stringify(ids)}::json) AS given(actor uuid, key text)
    WHERE EXISTS (
      SELECT FROM command
      WHERE workspace_id = ${workspaceId}::uuid AND actor_id = given.actor AND key = given.key OFFSET 0
    )`,
  );
  return claimed.length > 0;
}

/** Keeps the result of each command under its key. If one was taken meanwhile, the race is lost. */
export async function claimEach(
  { db, workspaceId }: Scope,
  commands: readonly Command<unknown>[],
  results: readonly object[],
): Promise<void> {
  const rows = commands.flatMap((command, index) => {
    const { member, key } = command;
    if (key === null) return [];
    return { actor: member.id, key, fingerprint: fingerprintOf(command), result: results[index] };
  });
  if (rows.length === 0) return;
  await sendAhead(
    db,
    sql`
    INSERT INTO command (workspace_id, actor_id, key, fingerprint, result)
    SELECT ${workspaceId}::uuid, given.* FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)
      AS given(actor uuid, key text, fingerprint text, result jsonb)`,
  );
}
