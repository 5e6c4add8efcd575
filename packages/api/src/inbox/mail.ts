import type { Transaction, WorkspaceRow } from "@taskloom/db";
import { PersonId, personRef, WorkspaceId, type Notification } from "@taskloom/shared";
import * as z from "zod";
import { sql } from "../core/sql.ts";
import { defineJob } from "../jobs/define.ts";
import { enqueue } from "../jobs/enqueue.ts";
import type { Letter } from "../mail/letter.ts";
import { MAIL_POLICY, sendMail } from "../mail/send-mail.ts";
import { say } from "./messages.ts";
import { inboxOf, readNotifications, shorten } from "./notifications.ts";
import { loadSettings } from "./settings.ts";

/** News waits this long for more of it, and for its reader to see it in the inbox first. */
const GATHER_MS = 30_000;
const LISTED = 20;
const SUBJECT_TITLE = 80;

const Recipient = z.object({ workspaceId: WorkspaceId, personId: PersonId });

interface Digest {
  items: Notification[];
  total: number;
  workspace: WorkspaceRow;
  names: ReadonlyMap<string | null, string>;
  publicUrl: URL;
}

function write({ items, total, workspace, names, publicUrl }: Digest): Letter {
  const at = (path: string): URL => new URL(`/${workspace.slug}/${path}`, publicUrl);
  function sentence({ kind, actor, changes, due }: Notification): string {
    const name = names.get(actor) ?? actor ?? "Taskloom";
    if (kind === "due") return say.due(due ?? "");
    return kind === "changed" ? say.changed(name, changes) : say[kind](name);
  }
  const only = total === 1 ? items[0] : undefined;
  return {
    subject: only
      ? `${only.task.key} ${shorten(only.task.title, SUBJECT_TITLE)}`
      : say.several(total, workspace.name),
    intro: total > items.length ? say.newest(items.length) : undefined,
    entries: items.map((item) => ({
      label: `${item.task.key} ${item.task.title}`,
      url: at(`tasks/${item.task.key}`),
      lines: [sentence(item), ...(item.comment ? [`“${item.comment.excerpt}”`] : [])],
    })),
    action: { label: say.openInbox(), url: at("inbox") },
    footer: { label: say.settings(), url: at("settings/notifications") },
  };
}

/** Sends one person one mail about all that is waiting, however much that is. */
export const inboxMailJob = defineJob({
  name: "inbox.mail",
  data: Recipient,
  ...MAIL_POLICY,
  async run({ workspaceId, personId }, { db, settings: { mail, publicUrl } }) {
    const scope = { db, workspaceId };
    const mine = sql`workspace_id = ${workspaceId}::uuid AND person_id = ${personId}::uuid`;
    const waiting = await db.$queryRaw<{ id: string; at: Date }[]>`
      SELECT id, notified_at AS at FROM notification WHERE ${mine} AND mail_due`;
    const ids = waiting.map(({ id }) => id);
    const { mail: kinds, language } = await loadSettings(scope, personId);
    const where = sql`n.id = ANY(${ids}::uuid[]) AND n.kind::text = ANY(${kinds}::text[])`;
    const items = await readNotifications(scope, personId, { where, limit: LISTED });
    const members = await db.person.findMany({ where: { workspaceId, role: { not: null } } });
    const to = members.find(({ id }) => id === personId)?.email;

    if (mail && to && items.length > 0) {
      const [{ total }] = await db.$queryRaw<[{ total: number }]>`
        SELECT count(*)::int AS total FROM ${inboxOf(scope, personId)} AND ${where}`;
      const workspace = await db.workspace.findUniqueOrThrow({ where: { id: workspaceId } });
      const names = new Map(members.map((member) => [personRef(member), member.name]));
      await sendMail(mail, { to, language }, () =>
        write({ items, total, workspace, names, publicUrl }),
      );
    }
    // A notification that was renewed meanwhile has another time, and waits for the next mail.
    await db.$executeRaw`
      UPDATE notification n SET mail_due = false
      FROM jsonb_to_recordset(${JSON.stringify(waiting)}::jsonb) AS sent(id uuid, at timestamptz)
      WHERE ${mine} AND n.id = sent.id AND n.notified_at = sent.at`;
  },
});

/** Has a person mailed what is waiting for them. A mail that is already planned takes it along. */
export function mailSoon(db: Transaction, recipient: z.input<typeof Recipient>): Promise<void> {
  const startAt = new Date(Date.now() + GATHER_MS);
  return enqueue(db, inboxMailJob, recipient, { key: recipient.personId, startAt });
}
