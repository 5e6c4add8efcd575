import type { Equal, Expect } from "@taskloom/kit/types";
import type * as shared from "@taskloom/shared";
import type * as rows from "./generated/rows.ts";

/** How a value of the API is stored: without its brand, and a date or an instant as a `Date`. */
type Stored<Name, Value> = Value extends null
  ? null
  : Name extends "due" | `${string}${"At" | "On"}`
    ? Date
    : Value extends string
      ? keyof Value extends keyof string
        ? Value
        : string
      : Value;

/** Whether each field of `Entity`, but those `Derived` from other rows, is a column of its type. */
type Stores<Row, Entity, Derived extends keyof Entity = never> = Equal<
  { [Name in Exclude<keyof Entity, Derived>]: Name extends keyof Row ? Row[Name] : "no column" },
  { [Name in Exclude<keyof Entity, Derived>]: Stored<Name, Entity[Name]> }
>;

/**
 * Ties the Prisma models to the shared schemas. It stops compiling when a column or a field is
 * renamed, retyped or made nullable on one side alone.
 *
 * @public
 */
export type ModelsMatchSchemas = [
  Expect<Stores<rows.UserRow, shared.User>>,
  Expect<Stores<rows.WorkspaceRow, shared.Workspace>>,
  Expect<Stores<rows.PersonRow, shared.Person, "hasAccount">>,
  Expect<Stores<rows.InvitationRow, shared.Invitation>>,
  Expect<Stores<rows.ApiTokenRow, shared.Token>>,
  Expect<Stores<rows.ProjectRow, shared.Project, "statuses" | "fields">>,
  Expect<Stores<rows.FieldRow, Pick<shared.Field, "id" | "key" | "name" | "type" | "trashedAt">>>,
  Expect<Stores<rows.IntakeFormRow, shared.IntakeForm, "project" | "fields">>,
  Expect<Stores<rows.SavedViewRow, shared.SavedView, "project" | keyof shared.ViewSettings>>,
  Expect<Stores<rows.WebhookRow, shared.Webhook>>,
  Expect<Stores<rows.DeliveryRow, shared.Delivery, "seq">>,
  Expect<Stores<rows.CalendarFeedRow, shared.CalendarFeed, "project" | "view">>,
  Expect<Stores<rows.NotificationRow, shared.Notification, "task" | "comment" | "due" | "changes">>,
  Expect<Stores<rows.ImportRow, shared.Import, "format" | "starter">>,
  Expect<Stores<rows.StatusRow, shared.Status>>,
  Expect<Stores<rows.CycleRow, shared.Cycle, "project">>,
  Expect<Stores<rows.LabelRow, shared.Label>>,
  Expect<Stores<rows.AttachmentRow, shared.Attachment, "url" | "uploader">>,
  Expect<Stores<rows.CommentRow, shared.Comment, "author">>,
  Expect<
    Stores<
      rows.TaskRow,
      shared.Task,
      | "key"
      | "project"
      | "status"
      | "statusCategory"
      | "assignee"
      | "creator"
      | "labels"
      | "recurrence"
      | "parent"
      | "subtasks"
      | "formerKeys"
      | "fields"
      | "invalidFields"
    >
  >,
];
