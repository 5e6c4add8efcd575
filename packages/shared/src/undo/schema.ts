import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { Task, TaskKey } from "../tasks/schema.ts";
import { text } from "../values/text.ts";

/** Names one of the caller's own writes by the `commandId` of its events. */
export const UndoCommand = z.strictObject({ command: text(LIMITS.idempotencyKey) });
export type UndoCommand = z.infer<typeof UndoCommand>;

/** A task that an undo left as it is. */
export const KeptTask = z.object({
  key: TaskKey,
  /** Its value has `changed` since, today's rules have `refused` the old one, or it is `gone`. */
  reason: z.enum(["changed", "refused", "gone"]),
  /** The same as a sentence, which names who changed it. */
  message: z.string(),
});
export type KeptTask = z.infer<typeof KeptTask>;

export const Undone = z.object({
  /** The tasks that were put back, as they are afterwards. One has its description if that changed. */
  items: z.array(Task.partial({ description: true })),
  kept: z.array(KeptTask),
});
export type Undone = z.infer<typeof Undone>;
