import { CreateView, ListViews, OneView, SavedView, UpdateView, ViewList } from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { findView, listViews } from "./find-views.ts";
import { createView, deleteView, restoreView, updateView } from "./save-view.ts";

const reader = memberProcedure("workspace.read");
const keeper = memberProcedure("view.keep");

export const viewsRouter = router({
  list: reader
    .meta({ rest: { method: "GET", path: "/views" } })
    .input(ListViews)
    .output(ViewList)
    .query(async ({ ctx, input }) => ({ items: await listViews(ctx.scope, ctx.member.id, input) })),

  get: reader
    .meta({ rest: { method: "GET", path: "/views/{view}" } })
    .input(OneView)
    .output(SavedView)
    .query(({ ctx, input }) => answer(findView(ctx.scope, ctx.member.id, input.view))),

  create: keeper
    .meta({ rest: { method: "POST", path: "/views", status: 201 } })
    .input(CreateView)
    .output(SavedView)
    .mutation(({ ctx, input }) => ctx.write(createView, input)),

  update: keeper
    .meta({ rest: { method: "PATCH", path: "/views/{view}" } })
    .input(UpdateView)
    .output(SavedView)
    .mutation(({ ctx, input }) => ctx.write(updateView, input)),

  delete: keeper
    .meta({ rest: { method: "DELETE", path: "/views/{view}" } })
    .input(OneView)
    .output(SavedView)
    .mutation(({ ctx, input }) => ctx.write(deleteView, input)),

  restore: keeper
    .meta({ rest: { method: "POST", path: "/views/{view}/restore" } })
    .input(OneView)
    .output(SavedView)
    .mutation(({ ctx, input }) => ctx.write(restoreView, input)),
});
