import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { Task } from "../tasks/schema.ts";
import { line, text } from "../values/text.ts";
import { TaskScope } from "../views/scope.ts";

/** The tools that MCP and the assistant offer a model. */
export const ToolName = z.enum([
  "describe_workspace",
  "search_tasks",
  "list_tasks",
  "get_task",
  "list_comments",
  "create_task",
  "update_task",
  "add_comment",
]);
export type ToolName = z.infer<typeof ToolName>;

/** What a write would do, for a person to confirm. */
export const WritePreview = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("create"), task: Task }),
  z.object({ kind: z.literal("update"), before: Task, task: Task }),
  z.object({ kind: z.literal("comment"), task: Task, body: z.string() }),
]);
export type WritePreview = z.infer<typeof WritePreview>;

/** What a person types or pastes. */
export const AssistantQuestion = line(LIMITS.assistantMessage);

/** A call as a model made it, which may name no real tool. */
const ToolCall = z.object({ id: z.uuid(), tool: z.string(), input: z.unknown().optional() });

/** One thing that was said or done. The browser keeps these; the server keeps no conversation. */
export const AssistantEntry = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("question"), text: AssistantQuestion }),
  z.object({ kind: z.literal("answer"), text: z.string() }),
  ToolCall.extend({ kind: z.literal("step"), ok: z.boolean(), result: z.string() }),
  ToolCall.extend({
    kind: z.literal("write"),
    state: z.enum(["waiting", "declined", "done", "failed"]),
    result: z.string().default(""),
  }),
]);
export type AssistantEntry = z.infer<typeof AssistantEntry>;

export const AskAssistant = z.strictObject({
  entries: z.array(AssistantEntry).min(1),
  timeZone: TaskScope.shape.timeZone,
  /** What is on the member's screen, so that "this task" means something. */
  viewing: z
    .strictObject({ project: text(LIMITS.name).optional(), task: text(LIMITS.name).optional() })
    .default({}),
});
export type AskAssistant = z.infer<typeof AskAssistant>;

/** Why an answer ended early. */
export const AssistantProblem = z.enum(["unreachable", "refused", "cut_short", "steps", "empty"]);
export type AssistantProblem = z.infer<typeof AssistantProblem>;

/** One piece of a streamed answer. */
export const AssistantEvent = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("text"), text: z.string() }),
  ToolCall.extend({ kind: z.literal("step"), ok: z.boolean(), result: z.string() }),
  ToolCall.extend({ kind: z.literal("proposal"), tool: ToolName, preview: WritePreview }),
  z.object({ kind: z.literal("problem"), problem: AssistantProblem }),
]);
export type AssistantEvent = z.infer<typeof AssistantEvent>;

/** A proposal, sent back. Its id is the idempotency key, so it is carried out at most once. */
export const ConfirmWrite = z.strictObject({
  id: z.uuid(),
  tool: ToolName,
  input: z.unknown().optional(),
});
export type ConfirmWrite = z.infer<typeof ConfirmWrite>;

/** What the model is to be told, and the key of the task if one was made or changed. */
export const ConfirmedWrite = z.object({ result: z.string(), key: z.string().optional() });
export type ConfirmedWrite = z.infer<typeof ConfirmedWrite>;
