import { fold, type Priority, type StatusCategory } from "@taskloom/shared";

/** A name without its case, accents, spacing or punctuation: `Due_Date:` is `duedate`. */
export function squash(name: string): string {
  return fold(name).replace(/[^\p{L}\p{N}]/gu, "");
}

/** Looks words up however they are spelled. Each value's words are separated by `|`. */
export function dictionary<Value extends string>(
  words: Partial<Record<Value, string>>,
): (text: string) => { value: Value; rank: number } | undefined {
  const entries = Object.entries<string | undefined>(words).flatMap(([value, names = ""]) =>
    // The keys of a record of `Value`s are `Value`s.
    names.split("|").map((name, rank) => [squash(name), { value: value as Value, rank }] as const),
  );
  const known = new Map(entries);
  return (text) => known.get(squash(text));
}

const priorities = dictionary<Priority>({
  urgent: "urgent|highest|blocker|critical|very high|p0|紧急|最高|dringend|urgente|critique",
  high: "high|major|important|p1|高|hoch|haute|alta",
  medium: "medium|med|normal|moderate|p2|中|普通|mittel|moyenne|media",
  low: "low|lowest|minor|trivial|very low|p3|p4|低|最低|niedrig|basse|baja|baixa",
  none: "none|no priority|无|keine",
});

/** The priority that `text` names, as in `High`, `P1` or `2 - High`. */
export function priorityOf(text: string): Priority | undefined {
  return (priorities(text) ?? priorities(text.replace(/^\s*p?\d\W+/i, "")))?.value;
}

const categories = dictionary<StatusCategory>({
  backlog: "backlog|icebox|triage|ideas|idea|later|someday|需求池|待规划",
  unstarted:
    "unstarted|to do|open|new|not started|planned|ready|reopened|selected for development|待办|未开始|offen|à faire|pendiente",
  started:
    "started|in progress|doing|active|wip|ongoing|blocked|on hold|waiting|qa|indeterminate|进行中|处理中|in arbeit|in bearbeitung|en cours|en curso",
  completed:
    "completed|done|complete|closed|resolved|finished|fixed|shipped|released|deployed|已完成|完成|已关闭|erledigt|fertig|terminé|hecho|concluído",
  canceled:
    "canceled|cancelled|won't do|won't fix|rejected|duplicate|declined|abandoned|dropped|invalid|not planned|已取消|取消|abgebrochen|annulé|cancelado",
});

/** The category that a status's name suggests. */
export function categoryOf(name: string): StatusCategory | undefined {
  const named = categories(name)?.value;
  if (named) return named;
  if (/^\W*(done|completed)\b/i.test(name)) return "completed";
  return /progress|review|testing|in dev|评审|测试/i.test(name) ? "started" : undefined;
}

const answers = dictionary({
  yes: "true|yes|y|x|checked|是|ja|wahr|oui|vrai|sí|sim",
  no: "false|no|n|unchecked|否|nein|falsch|non|faux|não",
});

/** Yes or no, as sheets write them. */
export function booleanOf(text: string): boolean | undefined {
  if (/^[✓✔☑✅]\uFE0F?$/u.test(text)) return true;
  const answer = answers(text);
  return answer && answer.value === "yes";
}

/** Whether a cell only says that there is no value. */
export function isPlaceholder(text: string): boolean {
  return /^(?:[-–—]+|#?n\/a|null)$/i.test(text);
}
