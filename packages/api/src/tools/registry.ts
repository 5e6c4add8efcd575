import { assertDefined, err, ok } from "@taskloom/kit";
import { nearest, ToolName, validate, type Project } from "@taskloom/shared";
import type { Agent, Context } from "../core/context.ts";
import { failureOf } from "../core/errors.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { authorize, type Member } from "../members/access.ts";
import { inputSchemaOf, type InputSchema } from "./input-schema.ts";
import { describeWorkspace, getTask, listComments, listTasks, searchTasks } from "./read-tools.ts";
import { apiOf, type Proposal, type Tool } from "./tool.ts";
import { addComment, createTask, updateTask } from "./write-tools.ts";

/** Every tool, for MCP and the assistant alike. A name without its tool does not compile. */
const TOOLS: Record<ToolName, Tool> = {
  describe_workspace: describeWorkspace,
  search_tasks: searchTasks,
  list_tasks: listTasks,
  get_task: getTask,
  list_comments: listComments,
  create_task: createTask,
  update_task: updateTask,
  add_comment: addComment,
};

/** A tool as a model is told of it. */
export interface ListedTool extends Pick<Tool, "title" | "description"> {
  name: ToolName;
  inputSchema: InputSchema;
  writes: boolean;
  overwrites: boolean;
}

/** Whether the tool changes anything. */
export function isWrite(name: ToolName): boolean {
  return "propose" in TOOLS[name];
}

/** The tools that `member` may use, in the terms of these projects. */
export function listTools(member: Member, projects: Project[]): ListedTool[] {
  return ToolName.options.flatMap((name) => {
    const tool = TOOLS[name];
    const { title, description, permission, overwrites = false } = tool;
    const writes = isWrite(name);
    if (!authorize(member, { permission, writes, browserOnly: false }).ok) return [];
    const inputSchema = inputSchemaOf(tool, projects);
    return [{ name, title, description, inputSchema, writes, overwrites }];
  });
}

/** The tool that a model means by `name`. */
export function findTool(name: string): Outcome<ToolName> {
  const found = ToolName.safeParse(name);
  if (found.success) return ok(found.data);
  const meant = nearest(name, ToolName.options);
  const hint = meant ? ` Did you mean ${meant}?` : "";
  return refuse("not_found", `There is no tool ${JSON.stringify(name.slice(0, 60))}.${hint}`);
}

/** A request on which a model is at work. */
export type AgentContext = Context & { agent: Agent };

async function attemptCall<T>(
  ctx: AgentContext,
  name: ToolName,
  input: unknown,
  call: (parsed: Record<string, unknown>) => Promise<T>,
): Promise<Outcome<T>> {
  const parsed = validate(TOOLS[name].input, input ?? {});
  if (!parsed.ok) return parsed;
  try {
    return ok(await call(parsed.value));
  } catch (error) {
    const reason = failureOf(error);
    if (reason.code === "internal") ctx.logger.error({ err: error, tool: name }, "A tool failed");
    return err(reason);
  }
}

/** Calls a tool as the request's member. */
export function callTool(
  ctx: AgentContext,
  name: ToolName,
  input: unknown,
): Promise<Outcome<object>> {
  return attemptCall(ctx, name, input, (parsed) => TOOLS[name].run(apiOf(ctx), parsed));
}

/** Checks a write by rehearsing it, and says what it would do. Nothing is changed. */
export function proposeWrite(
  ctx: AgentContext,
  name: ToolName,
  input: unknown,
): Promise<Outcome<Proposal>> {
  const api = apiOf({ ...ctx, agent: { ...ctx.agent, rehearses: true } });
  return attemptCall(ctx, name, input, async (parsed) => {
    const proposal = await TOOLS[name].propose?.(api, parsed);
    assertDefined(proposal, "Only a tool that writes is proposed");
    return proposal;
  });
}
