import {
  CreateWorkspace,
  NoInput,
  UpdateWorkspace,
  Workspace,
  WorkspaceOverview,
} from "@taskloom/shared";
import { canCreateWorkspace } from "../accounts/describe-visitor.ts";
import { answer } from "../core/errors.ts";
import { refuse } from "../core/outcome.ts";
import { memberProcedure, userProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { commit } from "../write/work.ts";
import { createWorkspace } from "./create-workspace.ts";
import { loadOverview } from "./load-overview.ts";
import { updateWorkspace } from "./update-workspace.ts";
import { say } from "./messages.ts";

export const workspacesRouter = router({
  current: memberProcedure("workspace.read")
    .meta({
      rest: {
        method: "GET",
        path: "/workspace",
        summary: "Get the workspace",
        description:
          "Who you are, and everything but the tasks. To stay up to date, follow the events after its `seq`.",
      },
    })
    .input(NoInput)
    .output(WorkspaceOverview)
    .query(async ({ ctx }) => ({
      ...(await loadOverview(ctx.scope, ctx.member)),
      ...(ctx.assistant && { assistant: true }),
    })),

  create: userProcedure
    .input(CreateWorkspace)
    .output(Workspace)
    .mutation(async ({ ctx, input }) => {
      const created = commit(ctx, { source: "web" }, async (unit) =>
        (await canCreateWorkspace(unit.db, ctx.user))
          ? createWorkspace(unit, ctx.user, input)
          : refuse("forbidden", say.ownersOnly()),
      );
      return (await answer(created)).workspace;
    }),

  update: memberProcedure("workspace.manage")
    .input(UpdateWorkspace)
    .output(Workspace)
    .mutation(({ ctx, input }) => ctx.write(updateWorkspace, input)),
});
