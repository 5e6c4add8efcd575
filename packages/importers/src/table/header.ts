import type { ColumnTarget } from "@taskloom/shared";
import { isBlank } from "../files/grid.ts";
import { dictionary } from "../values/words.ts";

const SEARCHED_ROWS = 30;

/** What a header means in any sheet. Of two columns for one target, the earlier word here wins. */
export const usualTarget = dictionary<ColumnTarget>({
  title:
    "title|summary|task name|task title|task|issue title|subject|card name|name|content|item|to do|标题|任务名称|任务|名称|主题|titel|aufgabe|titre|tâche|título|tarea|tarefa",
  description:
    "description|details|body|notes|note|desc|描述|详情|说明|备注|beschreibung|notizen|descripción|descrição",
  status: "status|state|stage|list|column|状态|statut|état|estado",
  statusCategory: "status category",
  done: "done|complete|is done|is completed|erledigt|是否完成",
  priority: "priority|prio|优先级|priorität|priorité|prioridad|prioridade",
  assignee:
    "assignee|assigned to|assigned|owner|responsible|负责人|经办人|verantwortlich|zuständig|responsable|responsável",
  assigneeEmail: "assignee email|owner email",
  creator: "reporter|creator|created by|author|创建人|报告人",
  labels: "labels|label|tags|tag|标签|étiquettes|etiquetas",
  due: "due date|due|deadline|due on|due by|截止日期|截止时间|到期日|fällig|fällig am|fälligkeit|frist|échéance|fecha límite|prazo",
  estimate: "estimate|估算|schätzung",
  id: "issue id|task id|id",
  key: "issue key|key|编号",
  parent: "parent|parent key|parent id|parent task|parent issue|父任务",
  blocks: "blocks|blocking",
  blocked_by: "blocked by|depends on",
  relates: "relates|relates to|related to",
  duplicates: "duplicates|duplicate of",
  duplicated_by: "duplicated by",
  comments: "comments|comment|评论|kommentar|kommentare",
  created: "created|created at|created on|created date|date created|创建时间|创建日期|erstellt",
  updated: "updated|updated at|last modified|modified|last updated|更新时间",
  completed:
    "completed at|completed|completed on|completion date|resolved|closed at|完成时间|完成日期",
  archived: "archived|archived at|已归档",
});

interface Header {
  index: number;
  /** How many of its names mean something. */
  known: number;
  hasTitle: boolean;
}

/** The row, among the first few, that looks most like a header. A title may stand above it. */
export function findHeader(rows: readonly (readonly string[])[]): Header {
  const candidates: (Header & { width: number })[] = [];
  for (const [index, cells] of rows.entries()) {
    if (isBlank(cells)) continue;
    const targets = cells.flatMap((cell) =>
      cell.length > 60 || cell.includes('"') ? [] : (usualTarget(cell)?.value ?? []),
    );
    const width = cells.filter((cell) => cell.trim() !== "").length;
    // One cell above wider rows is the sheet's own title, even if it says "Task".
    const { size: known } = new Set(targets);
    candidates.push({ index, known, hasTitle: targets.includes("title"), width });
    if (candidates.length === SEARCHED_ROWS) break;
  }

  const widest = Math.max(...candidates.map(({ width }) => width));
  // Under a header with no title column, a task's "To do" is not a header.
  const titled = candidates.filter(
    ({ hasTitle, known }, at) =>
      hasTitle && candidates.slice(0, at).every((above) => above.known <= known),
  );
  // A task may be called "Summary" and be "Done", so a later row must beat a whole header clearly.
  const [first] = titled;
  const best = titled.find(
    (row) =>
      first &&
      first.width < Math.min(row.width, 3) &&
      row.known >= first.known &&
      row.width > widest / 2,
  );
  return (
    best ??
    first ??
    candidates.find(({ width }) => width > widest / 2) ?? { index: 0, known: 0, hasTitle: false }
  );
}
