import {
  CreateProject,
  NoInput,
  OneProject,
  Project,
  ProjectList,
  UpdateProject,
} from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { createProject } from "./create-project.ts";
import { findProject, listProjects } from "./find-projects.ts";
import { deleteProject, restoreProject, updateProject } from "./update-project.ts";

const reader = memberProcedure("workspace.read");
const manager = memberProcedure("project.manage");

export const projectsRouter = router({
  list: reader
    .meta({ rest: { method: "GET", path: "/projects", summary: "List projects" } })
    .input(NoInput)
    .output(ProjectList)
    .query(async ({ ctx }) => ({ items: await listProjects(ctx.scope) })),

  get: reader
    .meta({ rest: { method: "GET", path: "/projects/{project}", summary: "Get a project" } })
    .input(OneProject)
    .output(Project)
    .query(({ ctx, input }) => answer(findProject(ctx.scope, input.project))),

  create: manager
    .meta({
      rest: {
        method: "POST",
        path: "/projects",
        status: 201,
        summary: "Create a project",
        description:
          "It starts with the statuses `backlog`, `todo`, `in_progress`, `done` and `canceled`.",
      },
    })
    .input(CreateProject)
    .output(Project)
    .mutation(({ ctx, input }) => ctx.write(createProject, input)),

  update: manager
    .meta({ rest: { method: "PATCH", path: "/projects/{project}", summary: "Change a project" } })
    .input(UpdateProject)
    .output(Project)
    .mutation(({ ctx, input }) => ctx.write(updateProject, input)),

  delete: manager
    .meta({
      rest: {
        method: "DELETE",
        path: "/projects/{project}",
        summary: "Move a project to the trash",
      },
    })
    .input(OneProject)
    .output(Project)
    .mutation(({ ctx, input }) => ctx.write(deleteProject, input)),

  restore: manager
    .meta({
      rest: { method: "POST", path: "/projects/{project}/restore", summary: "Restore a project" },
    })
    .input(OneProject)
    .output(Project)
    .mutation(({ ctx, input }) => ctx.write(restoreProject, input)),
});
