import type { ImportPlan, PlannedComment, PlannedTask } from "@taskloom/importers";
import { groupBy } from "@taskloom/kit";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { say } from "./messages.ts";

/** A batch is one transaction, during which nobody else can add a task to the project. */
const BATCH = { records: 250, characters: 500_000 };

/** The id of the person who stands in where a file does not say who wrote a comment. */
const NOBODY = "unknown";

/** A task of a file, with all that storing it needs to know about the rest of that file. */
export interface Entry extends Omit<PlannedTask, "comments"> {
  index: number;
  /** The number in its old key, where that key has the project's own prefix. */
  number: number | null;
  comments: (PlannedComment & { author: string })[];
  warnings: string[];
}

/** A plan whose tasks are compressed, so that an import holds little memory while it runs. */
export interface PackedPlan extends Omit<ImportPlan, "tasks"> {
  total: number;
  /** The highest `number` of an entry. */
  lastNumber: number;
  /** A file with no links at all may have been exported without them, and so removes none. */
  hasLinks: boolean;
  hasParents: boolean;
  /** `end` is the index after a batch's last entry. */
  batches: { end: number; bytes: Uint8Array }[];
}

/** Packs `plan` for the project with this key. Warnings about a task's row go with that task. */
export function packPlan({ tasks, ...plan }: ImportPlan, project: string): PackedPlan {
  const warnings = groupBy(plan.warnings, ({ row }) => String(row));
  const ownKey = new RegExp(`^${project}-([1-9]\\d{0,7})$`, "i");
  const numbers = new Set<number>();
  const batches: PackedPlan["batches"] = [];
  let open = { entries: new Array<string>(), records: 0, characters: 0 };

  for (const [index, task] of tasks.entries()) {
    const number = Number(ownKey.exec(task.key ?? "")?.[1] ?? 0);
    const entry = JSON.stringify({
      ...task,
      index,
      number: number > 0 && !numbers.has(number) ? number : null,
      comments: task.comments.map((comment) => ({ ...comment, author: comment.author ?? NOBODY })),
      warnings: warnings[task.row]?.map(({ message }) => message) ?? [],
    } satisfies Entry);
    numbers.add(number);
    open.entries.push(entry);
    open.records += 1 + (task.comments.length + task.links.length) / 2;
    open.characters += entry.length;
    const isFull = open.records >= BATCH.records || open.characters >= BATCH.characters;
    if (isFull || index === tasks.length - 1) {
      // Copied, because a small buffer shares its memory with others, all of which would be sent.
      const bytes = new Uint8Array(deflateRawSync(`[${open.entries.join()}]`, { level: 1 }));
      batches.push({ end: index + 1, bytes });
      open = { entries: [], records: 0, characters: 0 };
    }
  }

  const rows = new Set<number | null>(tasks.map(({ row }) => row));
  const isAnonymous = tasks.some(({ comments }) => comments.some(({ author }) => author === null));
  return {
    ...plan,
    people: plan.people.concat(
      isAnonymous ? { id: NOBODY, name: say.unknownAuthor(), email: null } : [],
    ),
    warnings: plan.warnings.filter(({ row }) => !rows.has(row)),
    total: tasks.length,
    lastNumber: [...numbers].reduce((a, b) => Math.max(a, b), 0),
    hasLinks: plan.format === "taskloom" || tasks.some(({ links }) => links.length > 0),
    hasParents: tasks.some(({ parent }) => parent !== undefined),
    batches,
  };
}

/** The entries from `index` to the end of its batch. */
export function entriesFrom({ batches }: PackedPlan, index: number): Entry[] {
  const batch = batches.find(({ end }) => end > index);
  if (!batch) return [];
  // `packPlan` wrote it.
  const entries = JSON.parse(inflateRawSync(batch.bytes).toString()) as Entry[];
  return entries.filter((entry) => entry.index >= index);
}

/** Each batch in turn. */
export function* batchesOf(plan: PackedPlan): Generator<Entry[]> {
  let index = 0;
  for (const { end } of plan.batches) {
    yield entriesFrom(plan, index);
    index = end;
  }
}
