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
    .meta({ rest: { method: "GET", path: "/views", summary: "List saved views" } })
    .input(ListViews)
    .output(ViewList)
    .query(async ({ ctx, input }) => ({ items: await listViews(ctx.scope, ctx.member.id, input) })),

  get: reader
    .meta({ rest: { method: "GET", path: "/views/{view}", summary: "Get a view" } })
    .input(OneView)
    .output(SavedView)
    .query(({ ctx, input }) => answer(findView(ctx.scope, ctx.member.id, input.view))),

  create: keeper
    .meta({ rest: { method: "POST", path: "/views", status: 201, summary: "Save a view" } })
    .input(CreateView)
    .output(SavedView)
    .mutation(({ ctx, input }) => ctx.write(createView, input)),

  update: keeper
    .meta({ rest: { method: "PATCH", path: "/views/{view}", summary: "Change a view" } })
    .input(UpdateView)
    .output(SavedView)
    .mutation(({ ctx, input }) => ctx.write(updateView, input)),

  delete: keeper
    .meta({
      rest: { method: "DELETE", path: "/views/{view}", summary: "Move a view to the trash" },
    })
    .input(OneView)
    .output(SavedView)
    .mutation(({ ctx, input }) => ctx.write(deleteView, input)),

  restore: keeper
    .meta({ rest: { method: "POST", path: "/views/{view}/restore", summary: "Restore a view" } })
    .input(OneView)
    .output(SavedView)
    .mutation(({ ctx, input }) => ctx.write(restoreView, input)),
});
