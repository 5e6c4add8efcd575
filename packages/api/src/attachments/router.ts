import { Attachment, AttachmentList, GetTask, OneAttachment } from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { findAttachment, listAttachments } from "./find-attachments.ts";
import { deleteAttachment, restoreAttachment } from "./trash-attachment.ts";

const reader = memberProcedure("workspace.read");
const writer = memberProcedure("task.write");

/** What is known about files. Their bytes come and go by two raw routes. */
export const attachmentsRouter = router({
  list: reader
    .meta({
      rest: {
        method: "GET",
        path: "/tasks/{task}/attachments",
        summary: "List a task's attachments",
      },
    })
    .input(GetTask)
    .output(AttachmentList)
    .query(({ ctx, input }) => answer(listAttachments(ctx.scope, input))),

  get: reader
    .meta({
      rest: { method: "GET", path: "/attachments/{attachment}", summary: "Get an attachment" },
    })
    .input(OneAttachment)
    .output(Attachment)
    .query(({ ctx, input }) => answer(findAttachment(ctx.scope, input.attachment))),

  delete: writer
    .meta({
      rest: {
        method: "DELETE",
        path: "/attachments/{attachment}",
        summary: "Move an attachment to the trash",
      },
    })
    .input(OneAttachment)
    .output(Attachment)
    .mutation(({ ctx, input }) => ctx.write(deleteAttachment, input)),

  restore: writer
    .meta({
      rest: {
        method: "POST",
        path: "/attachments/{attachment}/restore",
        summary: "Restore an attachment",
      },
    })
    .input(OneAttachment)
    .output(Attachment)
    .mutation(({ ctx, input }) => ctx.write(restoreAttachment, input)),
});
