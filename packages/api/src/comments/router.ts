import {
  AddComment,
  Comment,
  CommentPage,
  ListComments,
  OneComment,
  UpdateComment,
} from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { addComment } from "./add-comment.ts";
import { deleteComment } from "./delete-comment.ts";
import { listComments } from "./list-comments.ts";
import { updateComment } from "./update-comment.ts";

export const commentsRouter = router({
  list: memberProcedure("workspace.read")
    .meta({
      rest: {
        method: "GET",
        path: "/tasks/{task}/comments",
        summary: "List a task's comments, oldest first",
      },
    })
    .input(ListComments)
    .output(CommentPage)
    .query(({ ctx, input }) => answer(listComments(ctx.scope, input))),

  add: memberProcedure("comment.write")
    .meta({
      rest: {
        method: "POST",
        path: "/tasks/{task}/comments",
        status: 201,
        summary: "Add a comment",
      },
    })
    .input(AddComment)
    .output(Comment)
    .mutation(({ ctx, input }) => ctx.write(addComment, input)),

  update: memberProcedure("comment.write")
    .meta({
      rest: {
        method: "PATCH",
        path: "/tasks/{task}/comments/{comment}",
        summary: "Edit a comment",
      },
    })
    .input(UpdateComment)
    .output(Comment)
    .mutation(({ ctx, input }) => ctx.write(updateComment, input)),

  delete: memberProcedure("comment.write")
    .meta({
      rest: {
        method: "DELETE",
        path: "/tasks/{task}/comments/{comment}",
        summary: "Delete a comment",
      },
    })
    .input(OneComment)
    .output(Comment)
    .mutation(({ ctx, input }) => ctx.write(deleteComment, input)),
});
