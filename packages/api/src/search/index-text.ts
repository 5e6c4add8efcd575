import type { SearchTextRow } from "@taskloom/db";
import { foldText, markWords, plainMentions, type Task } from "@taskloom/shared";
import { store } from "../core/one-statement.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { indexLexemes } from "./lexemes.ts";

/** A text that search can find. `sourceId` is the id of a comment, or else that of the task. */
interface SearchableText extends Pick<SearchTextRow, "taskId" | "part" | "sourceId"> {
  text: string;
}

const REPLACING = sql`
  ON CONFLICT (workspace_id, task_id, part, source_id)
  DO UPDATE SET folded = excluded.folded, words = excluded.words`;

/** Makes texts searchable, in one statement. Each replaces what its source held, unless that `isNew`. */
export async function indexTexts(
  scope: Scope,
  texts: readonly SearchableText[],
  { isNew = false } = {},
): Promise<void> {
  if (texts.length === 0) return;
  const rows = texts.map(({ text, ...source }) => {
    const folded = foldText(source.part === "title" ? text : plainMentions(text));
    const region = source.part === "title" ? "title" : "body";
    const words = indexLexemes(scope.workspaceId, region, folded);
    return { ...source, folded: markWords(folded), words };
  });
  await store(
    scope,
    sql`
    INSERT INTO search_text (workspace_id, task_id, part, source_id, folded, words)
    SELECT ${scope.workspaceId}::uuid, "taskId", part, "sourceId", folded, array_to_tsvector(words)
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS given(
      "taskId" uuid, part text_part, "sourceId" uuid, folded text, words text[]
    )
    ${isNew ? sql`` : REPLACING}`,
  );
}

type Texts = Pick<Task, "title" | "description">;

/** Indexes the texts of new tasks, or those that differ from `before`. Most edits cost nothing. */
export async function indexTasks(
  scope: Scope,
  tasks: readonly { task: Texts & Pick<Task, "id">; before?: Texts }[],
): Promise<void> {
  const texts = tasks.flatMap(({ task, before }) =>
    (["title", "description"] as const)
      .filter((part) => task[part] !== (before?.[part] ?? ""))
      .map((part) => ({ taskId: task.id, sourceId: task.id, part, text: task[part] })),
  );
  await indexTexts(scope, texts, { isNew: tasks.every(({ before }) => !before) });
}
