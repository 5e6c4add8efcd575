import { LIMITS, type Failure, type FailureCode, type TaskSummary } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";

/** A task without what is empty or means nothing to a model. Every word of it is paid for. */
export function presentTask(task: TaskSummary): object {
  const isEmpty = (value: unknown): boolean =>
    typeof value === "object" ? Object.keys(value ?? {}).length === 0 : value === false;
  const isInternal = (name: string): boolean => /^(id|rank|description|\w+Id)$/.test(name);
  const values = Object.entries({ ...task, subtasks: task.subtasks.total > 0 && task.subtasks });
  return Object.fromEntries(values.filter(([name, value]) => !isInternal(name) && !isEmpty(value)));
}

/** How much of each text and list is kept, from the most to the least. A page is never cut. */
const CUTS = [
  { text: Infinity, items: Infinity },
  { text: 10_000, items: 200 },
  { text: 1_000, items: 100 },
  { text: 100, items: LIMITS.toolPage },
];

/** A result as JSON within the limit. Whatever is cut says so, in place. */
function toBoundedJson(result: object): string {
  for (const { text, items } of CUTS) {
    const json = JSON.stringify(result, (key, value: unknown) => {
      if (typeof value === "string" && value.length > text && key !== "nextCursor") {
        const kept = value.slice(0, text).replace(/\p{Surrogate}$/u, "");
        return `${kept}… [${value.length - kept.length} more characters]`;
      }
      if (!Array.isArray(value) || value.length <= items) return value;
      const kept: unknown[] = value.slice(0, items);
      return [...kept, `… [${value.length - items} more]`];
    });
    if (json.length <= LIMITS.toolResult) return json;
  }
  return JSON.stringify({
    note: "The call worked, but its result is too large to show. To read, ask for less: a lower limit, or one project.",
  });
}

const ADVICE: Partial<Record<FailureCode, string>> = {
  invalid:
    "Nothing was changed. Correct these values and call again. describe_workspace with a project gives its statuses and fields. Ask for a required value that you do not know.",
  not_found:
    "Check the key: search_tasks finds tasks, and describe_workspace lists projects and people.",
  conflict: "Read the task again before you try once more.",
  forbidden: "Do not try again. Tell the person that they are not allowed to do this.",
};

/** A failure as a model needs it: each bad value by its path, and what to do next. */
function explainFailure({ code, message, issues }: Failure): string {
  const lines = issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join(".")}: ${message}` : message,
  );
  const problems = (lines.length > 0 ? lines : [message]).map((line) => line.slice(0, 500));
  return [...problems, ADVICE[code]].filter(Boolean).join("\n");
}

/** How a call ended, as the text that the model reads. */
export function presentOutcome(outcome: Outcome<object>): string {
  return outcome.ok ? toBoundedJson(outcome.value) : explainFailure(outcome.error);
}
