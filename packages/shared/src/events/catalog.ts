import * as z from "zod";
import { Attachment } from "../attachments/schema.ts";
import { Comment } from "../comments/schema.ts";
import { Cycle } from "../cycles/schema.ts";
import { Field } from "../fields/schema.ts";
import { IntakeForm } from "../forms/schema.ts";
import { Import } from "../imports/schema.ts";
import { Invitation } from "../invitations/schema.ts";
import { Label } from "../labels/schema.ts";
import { can, type Role } from "../members/roles.ts";
import { Person } from "../members/schema.ts";
import { Project } from "../projects/schema.ts";
import { Status } from "../statuses/schema.ts";
import { LinkChange } from "../structure/schema.ts";
import { TaskChanges, TaskSummary } from "../tasks/schema.ts";
import { EmptiedTrash } from "../trash/schema.ts";
import { Instant } from "../values/dates.ts";
import { SavedView } from "../views/saved.ts";
import { WebhookSummary } from "../webhooks/schema.ts";
import { Workspace } from "../workspaces/schema.ts";

/** The way in that a change took. One from `schedule` has no actor: the calendar made it. */
export const EventSource = z.enum([
  "web",
  "api",
  "mcp",
  "assistant",
  "admin",
  "sample",
  "form",
  "schedule",
  "import",
]);
export type EventSource = z.infer<typeof EventSource>;

function event<const Type extends string, Data extends z.ZodRawShape>(type: Type, data: Data) {
  return z.object({
    /** Counts from 1 in each workspace, with no gaps, in the order of commits. */
    seq: z.int(),
    type: z.literal(type),
    /** When it was recorded. */
    at: Instant,
    /** When it happened, which is earlier for history brought in from elsewhere. */
    occurredAt: Instant,
    actor: z.string().nullable(),
    source: EventSource,
    /** The idempotency key of the write, shared by all of its events. */
    commandId: z.string(),
    data: z.object(data),
  });
}

/** Everything that can happen in a workspace. An entity in `data` is its state afterwards. */
export const WorkspaceEvent = z.discriminatedUnion("type", [
  event("task.created", {
    task: TaskSummary,
    /** The key of the recurring task that it follows. */
    repeats: z.string().optional(),
  }),
  event("task.updated", {
    task: TaskSummary,
    before: TaskChanges,
    after: TaskChanges,
    /** What each changed custom field was at the time: 1250 may be a number, or 12.50 of a currency. */
    units: z.record(z.string(), Field.pick({ type: true, currency: true })).default({}),
    /** The key of the next task of its series, when that has taken the recurrence over. */
    repeatedAs: z.string().optional(),
  }),
  event("task.deleted", { task: TaskSummary }),
  event("task.restored", { task: TaskSummary }),
  // A link is recorded once for each end: `task` blocks `other`, and `other` is blocked by `task`.
  event("task.linked", LinkChange.shape),
  event("task.unlinked", LinkChange.shape),
  // Nobody edited it, but what it shows of other tasks is new: `subtasks`, `blocked` or `parent`.
  event("task.refreshed", { task: TaskSummary }),
  event("comment.created", { task: TaskSummary, comment: Comment }),
  event("comment.updated", {
    task: TaskSummary,
    comment: Comment,
    before: Comment.pick({ body: true }),
  }),
  /** The comment's `body` is empty, here and in its earlier events. */
  event("comment.deleted", { task: TaskSummary, comment: Comment }),
  event("attachment.created", { task: TaskSummary, attachment: Attachment }),
  event("attachment.deleted", { task: TaskSummary, attachment: Attachment }),
  event("attachment.restored", { task: TaskSummary, attachment: Attachment }),
  event("project.created", { project: Project }),
  event("project.updated", { project: Project, before: Project }),
  event("project.deleted", { project: Project }),
  event("project.restored", { project: Project }),
  event("status.created", { project: Project, status: Status }),
  event("status.updated", { project: Project, status: Status, before: Project }),
  event("status.deleted", { project: Project, status: Status }),
  event("cycle.created", { cycle: Cycle }),
  event("cycle.updated", { cycle: Cycle, before: Cycle }),
  event("cycle.completed", { cycle: Cycle }),
  event("cycle.deleted", { cycle: Cycle }),
  event("field.created", { project: Project, field: Field }),
  event("field.updated", { project: Project, field: Field, before: Field }),
  event("field.deleted", { project: Project, field: Field }),
  event("field.restored", { project: Project, field: Field }),
  event("form.created", { form: IntakeForm }),
  event("form.updated", { form: IntakeForm, before: IntakeForm }),
  event("form.deleted", { form: IntakeForm }),
  event("label.created", { label: Label }),
  event("label.updated", { label: Label, before: Label }),
  event("label.deleted", { label: Label }),
  event("label.restored", { label: Label }),
  event("view.created", { view: SavedView }),
  event("view.updated", { view: SavedView, before: SavedView }),
  event("view.deleted", { view: SavedView }),
  event("view.restored", { view: SavedView }),
  event("import.started", { import: Import }),
  event("import.finished", { import: Import }),
  event("trash.emptied", EmptiedTrash.shape),
  event("member.joined", { person: Person }),
  // Someone whom an import names, and who has no account.
  event("member.imported", { person: Person }),
  event("member.matched", { person: Person, member: Person }),
  // One batch of a matched person's work has moved. Its tasks have no events of their own.
  event("member.credited", {
    person: Person,
    member: Person,
    tasks: z.int(),
    comments: z.int(),
    done: z.boolean(),
  }),
  event("member.updated", { person: Person, before: Person }),
  event("member.removed", { person: Person }),
  event("invitation.created", { invitation: Invitation }),
  event("invitation.accepted", { invitation: Invitation }),
  event("invitation.revoked", { invitation: Invitation }),
  event("webhook.created", { webhook: WebhookSummary }),
  event("webhook.updated", { webhook: WebhookSummary, before: WebhookSummary }),
  event("webhook.rotated", { webhook: WebhookSummary }),
  event("webhook.deleted", { webhook: WebhookSummary }),
  event("workspace.updated", { workspace: Workspace, before: Workspace }),
]);
export type WorkspaceEvent = z.infer<typeof WorkspaceEvent>;

export type EventType = WorkspaceEvent["type"];

/** The events by name: the type argument of an emitter that carries them. */
export type EventMap = { [Event in WorkspaceEvent as Event["type"]]: Event };

/** What an operation says happened. The log adds the rest of the envelope. */
export type EventDraft = { [Type in EventType]: Pick<EventMap[Type], "type" | "data"> }[EventType];

/** Whether a reader with `role` is sent events of this type. */
export function canSee(role: Role, type: EventType): boolean {
  if (type.startsWith("webhook.")) return can(role, "webhook.manage");
  return can(role, type.startsWith("invitation.") ? "member.manage" : "workspace.read");
}

/** The only person who is sent `event`, whatever the others' roles: the owner of a personal view. */
export function privateTo({ data }: WorkspaceEvent): SavedView["ownerId"] | null {
  return "view" in data && !data.view.shared ? data.view.ownerId : null;
}
