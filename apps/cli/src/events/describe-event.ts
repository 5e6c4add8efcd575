import type { TaskChanges, WorkspaceEvent } from "@taskloom/shared";
import * as z from "zod";
import { localTime, taskHeading } from "../tasks/present.ts";
import type { Line } from "../terminal/terminal.ts";

const LONGEST_VALUE = 60;
/** Changes that only repeat another, or that mean nothing to a reader. */
const UNSAID = new Set(["statusCategory", "parentId", "invalidFields", "fields"]);

/** Read loosely, so that an event that this CLI has not heard of is described like the rest. */
const Entity = z.object({
  key: z.string().optional(),
  name: z.string().optional(),
  host: z.string().optional(),
  email: z.string().nullish(),
  project: z.string().optional(),
});

function entitiesOf({ data }: WorkspaceEvent): Map<string, z.infer<typeof Entity> | undefined> {
  return new Map(Object.entries(data).map(([name, value]) => [name, Entity.safeParse(value).data]));
}

/** The keys of the projects that an event is about. */
export function projectsOfEvent(event: WorkspaceEvent): (string | undefined)[] {
  return [...entitiesOf(event)].map(([name, entity]) =>
    name === "project" ? entity?.key : entity?.project,
  );
}

/** An event in one line: when, what, to what, and by whom. */
export function describeEvent(event: WorkspaceEvent): Line {
  const entities = entitiesOf(event);
  const subject = entities.get(event.type.split(".")[0] ?? "") ?? entities.get("person");
  const detail = detailOf(event);
  return [
    { text: localTime(event.at), style: "dim" },
    ` ${event.type} `,
    ...("task" in event.data
      ? taskHeading(event.data.task)
      : [subject?.name ?? subject?.host ?? subject?.email ?? ""]),
    detail === "" ? "" : `: ${detail}`,
    { text: ` (${event.actor ?? event.source})`, style: "dim" },
  ];
}

function detailOf(event: WorkspaceEvent): string {
  if (event.type === "comment.created") return shorten(event.data.comment.body);
  if (event.type === "task.linked" || event.type === "task.unlinked")
    return `${event.data.type} ${event.data.other.key}`;
  if (event.type !== "task.updated") return "";
  const before = new Map(changesIn(event.data.before));
  return changesIn(event.data.after)
    .map(([name, value]) => {
      if (name === "description") return "description edited";
      return name === "rank" ? "reordered" : `${name} ${show(before.get(name))} → ${show(value)}`;
    })
    .join(", ");
}

function changesIn(changes: TaskChanges): [string, unknown][] {
  return [
    ...Object.entries(changes).filter(([name]) => !UNSAID.has(name)),
    ...Object.entries(changes.fields ?? {}).map(([key, value]): [string, unknown] => [
      `fields.${key}`,
      value,
    ]),
  ];
}

function show(value: unknown): string {
  if (value === null || value === undefined) return "none";
  return shorten(typeof value === "string" ? value : JSON.stringify(value));
}

function shorten(text: string): string {
  const characters = Array.from(text.slice(0, LONGEST_VALUE * 2 + 2));
  return characters.length > LONGEST_VALUE
    ? `${characters.slice(0, LONGEST_VALUE).join("")}…`
    : text;
}
