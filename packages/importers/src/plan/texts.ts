import { labelKey, LIMITS } from "@taskloom/shared";
import { say } from "../messages.ts";
import type { Session } from "../session.ts";
import { cut, excerpt, pieces, storable } from "../values/lengths.ts";
import type { Draft, DraftComment } from "./draft.ts";
import type { People } from "./people.ts";
import type { PlannedComment, PlannedTask } from "./plan.ts";

type Texts = Pick<PlannedTask, "title" | "description" | "comments">;

/** A draft's texts within their limits. What does not fit moves on: from title to description to comments. */
export function planTexts(draft: Draft, people: People, { warn }: Session): Texts {
  const lines = storable(draft.title)
    .split("\n")
    .map((line) => line.trim());
  const whole = lines.filter(Boolean).join(" ");
  const title = cut(whole, LIMITS.title).trim();
  let text = draft.description;
  if (title !== whole) {
    text = text ? `${whole}\n\n${text}` : whole;
    warn(draft.row, say.longTitle(LIMITS.title));
  }

  function split(long: string): [string, ...string[]] {
    const parts = pieces(storable(long), LIMITS.body);
    if (parts.length > 1) warn(draft.row, say.longText(LIMITS.body));
    return parts;
  }
  const [description, ...overflow] = split(text ?? "");
  const continued = overflow.map((body): DraftComment => ({
    id: "description",
    author: draft.creator ?? null,
    body,
    createdAt: draft.createdAt ?? null,
  }));
  const isDated = draft.comments.every(({ createdAt }) => createdAt !== null);
  const ordered = isDated
    ? draft.comments.toSorted(
        (a, b) => Date.parse(a.createdAt ?? "") - Date.parse(b.createdAt ?? ""),
      )
    : draft.comments;

  const counts = new Map<string, number>();
  const comments = [...continued, ...ordered].flatMap(({ id, author, body, createdAt }) =>
    split(body)
      .filter((part) => part.trim() !== "")
      .map((part): PlannedComment => {
        const stem = storable(id ?? createdAt ?? cut(part, 200));
        const count = (counts.get(stem) ?? 0) + 1;
        counts.set(stem, count);
        return { id: `${stem}\n${count}`, author: people.idOf(author), body: part, createdAt };
      }),
  );
  return { title, ...(text !== undefined && { description }), comments };
}

/** Label names, trimmed and each once, within their limits. */
export function planLabels(names: readonly string[], row: number, { warn }: Session): string[] {
  const labels = new Map<string, string>();
  for (const written of names) {
    const whole = storable(written).trim();
    const name = cut(whole, LIMITS.name).trim();
    if (name !== whole) warn(row, say.longName(excerpt(whole), LIMITS.name));
    if (name !== "" && !labels.has(labelKey(name))) labels.set(labelKey(name), name);
  }
  const kept = [...labels.values()];
  const dropped = kept.splice(LIMITS.labelsPerTask);
  if (dropped.length > 0) warn(row, say.tooManyLabels(LIMITS.labelsPerTask, dropped));
  return kept;
}
