import { ok } from "@taskloom/kit";
import type { Task, UpdateTask } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Call } from "../write/group-commit.ts";
import { lockEach } from "./lock-tasks.ts";
import { recordEdit, storeEdits, type Edit } from "./save-edits.ts";
import { readNames } from "./store-task.ts";
import { planUpdate } from "./update-task.ts";

/** `updateTask` for many requests, none of which gives a parent: those must see each other's. */
export async function updateEach(calls: readonly Call<UpdateTask>[]): Promise<Outcome<Task[]>> {
  const scope = calls[0]?.work;
  if (!scope) return ok([]);
  const locked = await lockEach(scope, calls, ({ input }) => input.task);
  if (!locked.ok) return locked;
  await readNames(
    scope,
    locked.value.map(([, { project }]) => project),
    calls.map(({ input }) => input),
  );

  const unsaved = new Map<string, Edit>();
  const latest = new Map<string, Task>();
  const answers: Task[] = [];
  for (const [{ work, input }, found] of locked.value) {
    if (unsaved.has(found.id)) {
      await storeEdits(scope, [...unsaved.values()]);
      unsaved.clear();
    }
    const before = latest.get(found.id) ?? found;
    const planned = await planUpdate(work, before, input);
    if (!planned.ok) return planned;
    const edit = planned.value;
    answers.push(edit?.task ?? before);
    if (!edit) continue;
    recordEdit(work, edit);
    unsaved.set(found.id, edit);
    latest.set(found.id, edit.task);
  }
  await storeEdits(scope, [...unsaved.values()]);
  return ok(answers);
}
