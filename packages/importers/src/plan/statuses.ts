import { assertDefined } from "@taskloom/kit";
import { keyFor, LIMITS, StatusKey, type StatusCategory } from "@taskloom/shared";
import { say } from "../messages.ts";
import { unreadable } from "../problem.ts";
import type { Destination, Session } from "../session.ts";
import { cut, storable } from "../values/lengths.ts";
import { categoryOf, squash } from "../values/words.ts";
import type { DraftStatus } from "./draft.ts";
import type { ImportPlan } from "./plan.ts";

type Planned = ImportPlan["statuses"][number];
type Known = Destination["statuses"][number];

/** Gives each status of a file one of the project's, or a new one. */
export interface Statuses {
  keyOf: (status: DraftStatus) => string;
  all: () => Planned[];
}

const spelling = (name: string): string =>
  squash(name).replace("cancelled", "canceled") || name.toLowerCase();

/** `listed` come first, so that new statuses keep the source's order. */
export function collectStatuses(listed: readonly DraftStatus[], session: Session): Statuses {
  const { project, choices, warn } = session;
  const known: Known[] = [...project.statuses];
  const chosen = new Map(
    Object.entries(choices.statuses ?? {}).map(([name, key]) => [spelling(name), key]),
  );
  const planned = new Map<string, Planned>();
  const byWritten = new Map<string, Planned>();

  function firstOf(category: StatusCategory): Known {
    const status = known.find((each) => each.category === category) ?? known[0];
    assertDefined(status, "A project always has a status");
    return status;
  }

  function existing(name: string, category: StatusCategory | undefined): Known | undefined {
    const wanted = spelling(name);
    const key = chosen.get(wanted);
    if (key === undefined) {
      const alike = known.filter((each) => [each.name, each.key].map(spelling).includes(wanted));
      return alike.find((each) => each.category === category) ?? alike[0];
    }
    const status = known.find((each) => each.key === key);
    if (!status) throw unreadable(say.noSuchStatus(key));
    return status;
  }

  function plan(name: string, draft: DraftStatus): Planned {
    const category = draft.category ?? categoryOf(name) ?? "unstarted";
    const bare = draft.name === undefined && !chosen.has(spelling(name));
    let status = bare ? known.find((each) => each.category === category) : undefined;
    status ??= known.find((each) => each.key === draft.key && each.category === category);
    status = (chosen.has(spelling(name)) ? undefined : status) ?? existing(name, category);
    if (!status && known.length >= LIMITS.statusesPerProject) {
      status = firstOf(category);
      warn(null, say.tooManyStatuses(LIMITS.statusesPerProject, name, status.name));
    }
    const isNew = !status;
    if (!status) {
      const taken = known.map(({ key }) => key);
      const own = StatusKey.safeParse(draft.key).data;
      const key = own && !taken.includes(own) ? own : keyFor(name, taken, category);
      known.push((status = { key, name, category }));
    }
    return {
      name,
      key: status.key,
      category: status.category,
      isNew,
      tasks: 0,
      color: draft.color ?? null,
    };
  }

  function find(draft: DraftStatus): Planned {
    const written = `${draft.key ?? ""} ${draft.name ?? ""} ${draft.category ?? ""}`;
    let status = byWritten.get(written);
    if (!status) {
      const name =
        cut(storable(draft.name ?? "").trim(), LIMITS.name).trim() ||
        (known.find((each) => each.category === draft.category)?.name ?? draft.category ?? "");
      const identity = `${draft.key ?? ""} ${spelling(name)}`;
      status = planned.get(identity) ?? plan(name, draft);
      planned.set(identity, status);
      byWritten.set(written, status);
    }
    return status;
  }

  listed.forEach(find);
  return {
    keyOf(draft) {
      const status = find(draft);
      status.tasks += 1;
      return status.key;
    },
    all: () => [...planned.values()],
  };
}
