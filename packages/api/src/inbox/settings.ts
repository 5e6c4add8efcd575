import { ok } from "@taskloom/kit";
import { InboxSettings, type UpdateInboxSettings } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { nudge } from "../events/feed.ts";
import type { Work } from "../write/work.ts";

/** Changes to watched tasks are the many and the least urgent, so they stay in the inbox. */
const DEFAULTS: InboxSettings = {
  mail: ["assigned", "mentioned", "commented", "due"],
  language: "en",
};

/** A person's mail settings in this workspace. */
export async function loadSettings(
  { db, workspaceId }: Scope,
  personId: string,
): Promise<InboxSettings> {
  const row = await db.inboxSettings.findFirst({ where: { workspaceId, personId } });
  return row ? InboxSettings.parse(row) : DEFAULTS;
}

/** Changes the actor's mail settings. */
export async function updateSettings(
  work: Work,
  { mail, language }: UpdateInboxSettings,
): Promise<Outcome<InboxSettings>> {
  const id = { workspaceId: work.workspaceId, personId: work.actor.id };
  const update = { ...(mail && { mail: [...new Set(mail)] }), ...(language && { language }) };
  const row = await work.db.inboxSettings.upsert({
    where: { workspaceId_personId: id },
    create: { ...id, ...DEFAULTS, ...update },
    update,
  });
  await nudge(work, [id.personId]);
  return ok(InboxSettings.parse(row));
}
