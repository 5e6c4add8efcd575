import { GetTask, LinkChange, LinkList, OneLink } from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { addLink, removeLink } from "./change-links.ts";
import { listLinks } from "./list-links.ts";

export const linksRouter = router({
  list: memberProcedure("workspace.read")
    .meta({ rest: { method: "GET", path: "/tasks/{task}/links", summary: "List a task's links" } })
    .input(GetTask)
    .output(LinkList)
    .query(({ ctx, input }) => answer(listLinks(ctx.scope, input))),

  add: memberProcedure("task.write")
    .meta({
      rest: {
        method: "POST",
        path: "/tasks/{task}/links",
        status: 201,
        summary: "Link two tasks",
        description:
          "A link that would make a loop of blockers or of duplicates is a 409 that names the loop.",
      },
    })
    .input(OneLink)
    .output(LinkChange)
    .mutation(({ ctx, input }) => ctx.write(addLink, input)),

  remove: memberProcedure("task.write")
    .meta({
      rest: {
        method: "DELETE",
        path: "/tasks/{task}/links/{type}/{other}",
        summary: "Remove a link",
      },
    })
    .input(OneLink)
    .output(LinkChange)
    .mutation(({ ctx, input }) => ctx.write(removeLink, input)),
});
