import { foldText } from "@taskloom/shared";
import { say } from "../messages.ts";
import type { Session } from "../session.ts";
import { excerpt, storable } from "../values/lengths.ts";
import type { Draft } from "./draft.ts";

/** Who each draft is, and whom a parent or a link names. */
export interface Identities {
  /** Undefined for a draft that only repeats an earlier one. */
  idOf: (draft: Draft) => string | undefined;
  idAt: (row: number) => string | undefined;
  /** The id for a name, which is an id, a key or a title. One that the file lacks stays as it is. */
  resolve: (name: string, from: Draft) => string;
}

/** A task is its id in the source; with none, its title and which occurrence of that title it is. */
export function identify(drafts: readonly Draft[], { warn }: Session): Identities {
  const ids = new Map<number, string>();
  const seen = new Map<string, { title: string; count: number }>();
  const byName = new Map<string, string>();
  const byTitle = new Map<string, Draft[]>();

  for (const draft of drafts) {
    const own = draft.id || draft.key;
    const stem = storable(own || `title:${draft.title.normalize("NFC")}`);
    const first = seen.get(stem) ?? { title: draft.title, count: 0 };
    if (own && first.count > 0) {
      const isRepeat = first.title === draft.title;
      warn(draft.row, (isRepeat ? say.repeatedRow : say.repeatedId)(excerpt(draft.key || own)));
      if (isRepeat) continue;
    }
    seen.set(stem, first);
    const id = (first.count += 1) === 1 ? stem : `${stem}\n${first.count}`;
    ids.set(draft.row, id);
    for (const name of [draft.id, draft.key]) {
      if (name && !byName.has(name.toUpperCase())) byName.set(name.toUpperCase(), id);
    }
  }

  function titled(name: string, from: Draft): Draft | undefined {
    if (byTitle.size === 0) {
      for (const draft of drafts) {
        const title = foldText(draft.title);
        const namesakes = byTitle.get(title) ?? [];
        byTitle.set(title, namesakes);
        if (ids.has(draft.row)) namesakes.push(draft);
      }
    }
    // Sub-tasks follow their parent, so of several with one title it is the nearest above.
    const namesakes = byTitle.get(foldText(name)) ?? [];
    let [low, high] = [0, namesakes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((namesakes[middle]?.row ?? 0) < from.row) low = middle + 1;
      else high = middle;
    }
    return namesakes[low - 1] ?? namesakes.slice(low, low + 2).find((each) => each !== from);
  }

  return {
    idOf: (draft) => ids.get(draft.row),
    idAt: (row) => ids.get(row),
    resolve: (name, from) =>
      byName.get(name.toUpperCase()) ?? ids.get(titled(name, from)?.row ?? -1) ?? storable(name),
  };
}
