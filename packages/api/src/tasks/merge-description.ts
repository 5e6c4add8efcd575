import { ok } from "@taskloom/kit";
import { agreedText, LIMITS, mergeText, type Task, type TaskPatch } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { say } from "./messages.ts";

/** `patch`, with its description merged into what others have made of `base` in the locked task. */
export function mergeDescription(
  task: Task,
  patch: TaskPatch,
  base: string | undefined,
): Outcome<TaskPatch> {
  if (base === undefined) return ok(patch);
  if (patch.description === undefined) {
    return refuse("invalid", say.baseAlone(), ["baseDescription"]);
  }
  const description = agreedText(mergeText(base, patch.description ?? "", task.description));
  if (description === undefined) return refuse("conflict", say.overlap(task.key), ["description"]);
  if (description.length > LIMITS.body && Array.from(description).length > LIMITS.body) {
    return refuse("conflict", say.mergedTooLong(task.key), ["description"]);
  }
  return ok({ ...patch, description });
}
