import { v7 } from "uuid";
import * as z from "zod";

const uuid = z.uuid().toLowerCase();

export const UserId = uuid.brand<"UserId">();
export const WorkspaceId = uuid.brand<"WorkspaceId">();
export const PersonId = uuid.brand<"PersonId">();
export const InvitationId = uuid.brand<"InvitationId">();
export const TokenId = uuid.brand<"TokenId">();
export const ProjectId = uuid.brand<"ProjectId">();
export const StatusId = uuid.brand<"StatusId">();
export const LabelId = uuid.brand<"LabelId">();
export const TaskId = uuid.brand<"TaskId">();
export const CommentId = uuid.brand<"CommentId">();
export const CycleId = uuid.brand<"CycleId">();
export const FeedId = uuid.brand<"FeedId">();
export const AttachmentId = uuid.brand<"AttachmentId">();
export const FieldId = uuid.brand<"FieldId">();
export const FormId = uuid.brand<"FormId">();
export const ImportId = uuid.brand<"ImportId">();
export const ViewId = uuid.brand<"ViewId">();
export const NotificationId = uuid.brand<"NotificationId">();
export const WebhookId = uuid.brand<"WebhookId">();
export const DeliveryId = uuid.brand<"DeliveryId">();

export type UserId = z.infer<typeof UserId>;
export type WorkspaceId = z.infer<typeof WorkspaceId>;
export type PersonId = z.infer<typeof PersonId>;
export type InvitationId = z.infer<typeof InvitationId>;
export type TokenId = z.infer<typeof TokenId>;
export type ProjectId = z.infer<typeof ProjectId>;
export type StatusId = z.infer<typeof StatusId>;
export type LabelId = z.infer<typeof LabelId>;
export type TaskId = z.infer<typeof TaskId>;
export type CommentId = z.infer<typeof CommentId>;
export type CycleId = z.infer<typeof CycleId>;
export type FeedId = z.infer<typeof FeedId>;
export type AttachmentId = z.infer<typeof AttachmentId>;
export type FieldId = z.infer<typeof FieldId>;
export type FormId = z.infer<typeof FormId>;
export type ImportId = z.infer<typeof ImportId>;
export type ViewId = z.infer<typeof ViewId>;
export type NotificationId = z.infer<typeof NotificationId>;
export type WebhookId = z.infer<typeof WebhookId>;
export type DeliveryId = z.infer<typeof DeliveryId>;

/**
 * A new UUID that sorts by time; `TaskId.parse(newId())` gives it a kind. It needs no secure
 * context, so it works in a browser on a plain-HTTP address.
 */
export function newId(): string {
  return v7();
}
