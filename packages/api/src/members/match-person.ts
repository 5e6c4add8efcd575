import { ok, unwrapOrThrow } from "@taskloom/kit";
import { personRef, sortText, WorkspaceId, type MatchPerson, type Person } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { sql } from "../core/sql.ts";
import { defineJob, NoData, OWN_KEY } from "../jobs/define.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { commit, type Change, type Work } from "../write/work.ts";
import { say } from "./messages.ts";
import { presentPerson } from "./present.ts";

/** Tasks, and as many comments: few enough that an edit of one never waits long for their locks. */
const BATCH = 2_000;

/**
 * Says that someone with no account is a member, who gets their work. The first batch moves at once
 * and a job moves the rest. The person stays, as old events and mentions still name them.
 */
export async function matchPerson(work: Work, input: MatchPerson): Promise<Outcome<Person>> {
  const { db, workspaceId } = work;
  const find = (ref: string) =>
    db.person.findFirst({
      where: { workspaceId, ...(ref.includes("@") ? { email: ref } : { id: ref }) },
    });
  const id = (await find(input.person))?.id ?? null;
  const locked = await lockPerson(work, id);
  if (!locked) return refuse("not_found", say.noPerson(), ["person"]);
  if (locked.hasAccount) return refuse("conflict", say.hasAccount(locked.name), ["person"]);
  const row = await find(input.member);
  if (!row?.role) return refuse("invalid", say.notAMember(), ["member"]);
  const member = presentPerson(row);
  if (locked.matchedTo === member.id) return ok(locked);
  if (locked.matchedTo) return refuse("conflict", say.alreadyMatched(locked.name), ["person"]);
  // A running import has already decided whom each of its names stands for.
  if (await db.import.findFirst({ where: { workspaceId, state: { in: ["queued", "running"] } } })) {
    return refuse("conflict", say.importing());
  }

  const person = { ...locked, matchedTo: member.id };
  await db.person.updateMany({
    where: { workspaceId, id: person.id },
    data: { matchedTo: member.id },
  });
  await db.importedPerson.updateMany({
    where: { workspaceId, personId: person.id },
    data: { personId: member.id },
  });
  work.record({ type: "member.matched", data: { person, member } });
  if (await creditBatch(work, person, member)) await enqueue(db, creditJob, {}, { key: OWN_KEY });
  return ok(person);
}

/** Moves the rest of matched people's work. What is owed is in the rows, so any server can go on. */
export const creditJob = defineJob({
  name: "members.credit",
  data: NoData,
  atStart: true,
  async run(_, context) {
    for (;;) {
      context.signal.throwIfAborted();
      const owing = await context.db.person.findFirst({ where: { crediting: true } });
      if (!owing) return;
      const step = await commit(context, { source: "import" }, async ({ enter }) => {
        const work = enter(WorkspaceId.decode(owing.workspaceId), null);
        const person = await lockPerson(work, owing.id);
        // They may have joined since, which ends the match.
        if (!person?.matchedTo) return ok(false);
        const member = await work.db.person.findFirstOrThrow({
          where: { workspaceId: work.workspaceId, id: person.matchedTo },
        });
        return ok(await creditBatch(work, person, presentPerson(member)));
      });
      unwrapOrThrow(step);
    }
  },
});

async function lockPerson(
  { db, workspaceId }: Change,
  id: string | null,
): Promise<Person | undefined> {
  if (id === null) return undefined;
  await db.$executeRaw`
    SELECT FROM person WHERE workspace_id = ${workspaceId}::uuid AND id = ${id}::uuid FOR NO KEY UPDATE`;
  return presentPerson(await db.person.findFirstOrThrow({ where: { workspaceId, id } }));
}

/** Moves some of `person`'s work to `member`, and says whether there may be more. */
async function creditBatch(work: Change, person: Person, member: Person): Promise<boolean> {
  const { db, workspaceId } = work;
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  const [from, to] = [sql`${person.id}::uuid`, sql`${member.id}::uuid`];
  const [oldRef, newRef] = [personRef(person), personRef(member)];
  const newValue = sql`to_jsonb(${newRef}::text)`;
  const namesThem = sql`${here} AND sort_text = ${sortText(oldRef)} AND value = to_jsonb(${oldRef}::text)
    AND field_id = ANY(ARRAY(SELECT id FROM field WHERE ${here} AND type = 'person'))`;

  // Locked in the order of their ids, as a bulk edit locks them.
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT id::text FROM task WHERE ${here} AND id = ANY(ARRAY(
      SELECT id FROM task WHERE ${here} AND ${from} IN (assignee_id, creator_id)
      UNION ALL SELECT task_id FROM field_value WHERE ${namesThem}
      LIMIT ${BATCH}
    )) ORDER BY task.id FOR NO KEY UPDATE`;
  const ids = sql`${rows.map(({ id }) => id)}::uuid[]`;
  // Nobody edited them, so they keep their time of update.
  const tasks = await db.$executeRaw`
    UPDATE task SET version = version + 1,
      assignee_id = CASE assignee_id WHEN ${from} THEN ${to} ELSE assignee_id END,
      creator_id = CASE creator_id WHEN ${from} THEN ${to} ELSE creator_id END
    WHERE ${here} AND id = ANY(${ids})`;
  await db.$executeRaw`
    UPDATE field_value SET value = ${newValue}, sort_text = ${sortText(newRef)},
      original = ${newValue}, original_unit = 'person', original_text = NULL
    WHERE ${namesThem} AND task_id = ANY(${ids})`;
  const comments = await db.$executeRaw`
    UPDATE comment SET author_id = ${to} WHERE ${here} AND id = ANY(ARRAY(
      SELECT id FROM comment WHERE ${here} AND author_id = ${from} LIMIT ${BATCH}
    ))`;

  const [{ more }] = await db.$queryRaw<[{ more: boolean }]>`
    UPDATE person SET crediting =
      EXISTS (SELECT FROM task WHERE ${here} AND ${from} IN (assignee_id, creator_id))
      OR EXISTS (SELECT FROM field_value WHERE ${namesThem})
      OR EXISTS (SELECT FROM comment WHERE ${here} AND author_id = ${from})
    WHERE ${here} AND id = ${from} RETURNING crediting AS more`;
  work.record({ type: "member.credited", data: { person, member, tasks, comments, done: !more } });
  return more;
}
