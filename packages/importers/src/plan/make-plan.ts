import { omit } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import { say } from "../messages.ts";
import { tooLarge, unreadable } from "../problem.ts";
import type { Session } from "../session.ts";
import { cut, storable } from "../values/lengths.ts";
import type { Reading } from "./draft.ts";
import { planFields } from "./fields.ts";
import { identify } from "./identities.ts";
import { collectPeople } from "./people.ts";
import type { ImportPlan, PlannedTask } from "./plan.ts";
import { collectStatuses } from "./statuses.ts";
import { planLabels, planTexts } from "./texts.ts";

/** Fits what a source has read to the project and to the limits. Every source ends here. */
export function makePlan(reading: Reading, session: Session): Omit<ImportPlan, "encoding"> {
  const { drafts } = reading;
  if (drafts.length > LIMITS.importRows) throw tooLarge(say.tooManyRows(LIMITS.importRows));
  if (drafts.length + reading.skipped === 0) throw unreadable(say.noTasks());

  const people = collectPeople(drafts.flatMap(({ assignee, creator }) => [assignee, creator]));
  const statuses = collectStatuses(reading.statuses ?? [], session);
  const identities = identify(drafts, session);
  const { fields, values } = planFields({ session, reading, people });

  const tasks = drafts.flatMap((draft, index): PlannedTask[] => {
    const id = identities.idOf(draft);
    if (id === undefined) return [];
    const { row, status, assignee, creator, labels, parent, parentRow } = draft;
    const task: PlannedTask = {
      ...omit(draft, ["status", "parentRow"]),
      ...planTexts(draft, people, session),
      id,
      key: draft.key ? cut(storable(draft.key), LIMITS.name) : null,
      links: draft.links.map(({ type, to }) => ({ type, to: identities.resolve(to, draft) })),
      fields: values[index] ?? {},
    };
    if (status) task.status = statuses.keyOf(status);
    if (assignee !== undefined) task.assignee = people.idOf(assignee);
    if (creator !== undefined) task.creator = people.idOf(creator);
    if (labels) task.labels = planLabels(labels, row, session);
    if (parent) task.parent = identities.resolve(parent, draft);
    if (parentRow !== undefined) task.parent = identities.idAt(parentRow) ?? null;
    return [task];
  });

  const mentions: ImportPlan["mentions"] = {};
  for (const [id, text] of reading.mentions ?? []) {
    const person = people.idOf(text);
    if (person !== null) mentions[id] = person;
  }

  return {
    format: reading.format,
    name: cut(storable(reading.name ?? "").trim(), LIMITS.name).trim() || null,
    tasks,
    statuses: statuses.all(),
    fields,
    people: people.all(),
    mentions,
    cycles: (reading.cycles ?? []).map(({ name, ...cycle }) => ({
      ...cycle,
      name: cut(storable(name ?? "").trim(), LIMITS.name).trim() || null,
    })),
    columns: reading.columns ?? [],
    skipped: reading.skipped + drafts.length - tasks.length,
    warnings: session.warnings(),
  };
}
