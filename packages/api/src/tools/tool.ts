import type { Permission, WritePreview } from "@taskloom/shared";
import type * as z from "zod";
import { commentsRouter } from "../comments/router.ts";
import type { Context } from "../core/context.ts";
import { router } from "../core/trpc.ts";
import { projectsRouter } from "../projects/router.ts";
import { tasksRouter } from "../tasks/router.ts";
import { workspacesRouter } from "../workspaces/router.ts";

// The app's router holds the assistant, which holds these tools: it cannot be imported here.
const reachable = router({
  comments: commentsRouter,
  projects: projectsRouter,
  tasks: tasksRouter,
  workspaces: workspacesRouter,
});

/** The router's own procedures, called as whoever made the request. It is all that a tool has. */
export type Api = ReturnType<typeof reachable.createCaller>;

/** The API as the caller of `ctx` has it. */
export function apiOf(ctx: Context): Api {
  return reachable.createCaller(ctx);
}

/** A write that has passed every check, and the input that would carry it out. */
export interface Proposal {
  input: object;
  preview: WritePreview;
}

/** Something that a model can do. Failures are thrown, as the procedures throw them. */
export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  title: string;
  description: string;
  /** Decides who is offered the tool. The procedure behind it decides who may call it. */
  permission: Permission;
  input: Input;
  /** What a model cannot tell from the name and type of a property. */
  hints?: Record<string, string>;
  /** Whether it can overwrite what is there, and so whether null means anything in its input. */
  overwrites?: boolean;
  run(api: Api, input: z.output<Input>): Promise<object>;
  /** Only for tools that write. The writes of this `api` are rolled back. */
  propose?(api: Api, input: z.output<Input>): Promise<Proposal>;
}

/** Types a tool's functions by its schema. */
export function defineTool<Input extends z.ZodObject>(tool: Tool<Input>): Tool {
  return tool;
}
