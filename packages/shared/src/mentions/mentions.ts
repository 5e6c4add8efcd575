import { PersonId } from "../values/ids.ts";
import { proseOf } from "./prose.ts";

const SCHEME = "mention:";
const MENTION = /\[(@(?:\\.|[^\\[\]`\n]){0,400})\]\((mention:[\da-fA-F-]{36})\)/g;
/** An escaped character, the start of an image, a run of backticks, or a mention. */
const INLINE = new RegExp(`\\\\.|!\\[|(\`+)|${MENTION.source}`, "g");

/** The Markdown that mentions `person`. The name is for whoever reads the source; the id counts. */
export function mentionOf({ id, name }: { id: string; name: string }): string {
  return `[@${name.replace(/\s+/g, " ").replace(/[\\[\]`*_~<&]/g, "\\$&")}](${SCHEME}${id})`;
}

/** The person that the address of a link mentions, if it is that kind of address. */
export function mentionedBy(address: string): PersonId | undefined {
  if (!address.startsWith(SCHEME)) return undefined;
  return PersonId.safeParse(address.slice(SCHEME.length)).data;
}

function* mentionsInProse(prose: string): Generator<PersonId> {
  const lastRun = new Map<number, number>();
  for (const { 0: run, index } of prose.matchAll(/`+/g)) lastRun.set(run.length, index);

  const inline = new RegExp(INLINE);
  for (let match = inline.exec(prose); match; match = inline.exec(prose)) {
    const { 1: ticks, 3: address = "" } = match;
    const person = mentionedBy(address);
    if (person) yield person;
    // Backticks open code only if a run of the same length follows.
    if (ticks === undefined || (lastRun.get(ticks.length) ?? 0) <= match.index) continue;
    const runs = /`+/g;
    runs.lastIndex = inline.lastIndex;
    for (let run = runs.exec(prose); run && run[0] !== ticks;) run = runs.exec(prose);
    inline.lastIndex = runs.lastIndex;
  }
}

/**
 * The people that Markdown mentions outside code, each once, in order. Anyone can type any id, so
 * the caller checks that they belong to its workspace.
 */
export function mentionsIn(markdown: string): PersonId[] {
  if (!markdown.includes(SCHEME)) return [];
  return [...new Set(proseOf(markdown).flatMap((prose) => [...mentionsInProse(prose)]))];
}

/** Markdown with each mention as plain `@Name`, for a place that shows or searches its source. */
export function plainMentions(markdown: string): string {
  return markdown.replace(MENTION, (_, name: string) => name.replace(/\\(.)/g, "$1"));
}
