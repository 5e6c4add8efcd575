import type { PersonRow } from "@taskloom/db";
import type { PlannedPerson } from "@taskloom/importers";
import { foldText, mentionsIn, newId, personRef } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { digest } from "../core/secrets.ts";
import { presentPerson } from "../members/present.ts";
import type { Change } from "../write/work.ts";
import type { Entry, PackedPlan } from "./packed-plan.ts";

/** People of the workspace, by their id in a plan. */
export type People = Map<string, PersonRow & { ref: string }>;

/** Finds whom a file's people stand for. */
export interface Roster {
  namedIn: (entries: readonly Entry[]) => PlannedPerson[];
  /** As an earlier import decided, or else by address, or else by a name that one member has. */
  match: (scope: Scope, planned: readonly PlannedPerson[]) => Promise<People>;
  /** `match`, after which the others are made. They have no account and no role, so no access. */
  ensure: (work: Change, planned: readonly PlannedPerson[]) => Promise<People>;
}

/** `entry`, with the mentions in its texts pointed at the same people in this workspace. */
export function withMentions(entry: Entry, { mentions }: PackedPlan, people: People): Entry {
  const point = (text: string): string =>
    text.replace(
      /(?<=\]\(mention:)[\da-f-]{36}(?=\))/g,
      (id) => people.get(mentions[id] ?? "")?.id ?? id,
    );
  return {
    ...entry,
    ...(entry.description && { description: point(entry.description) }),
    comments: entry.comments.map((comment) => ({ ...comment, body: point(comment.body) })),
  };
}

/** The roster of one plan. */
export function createRoster(plan: Pick<PackedPlan, "people" | "fields" | "mentions">): Roster {
  const byId = new Map<unknown, PlannedPerson>(plan.people.map((person) => [person.id, person]));
  const namesakes = Map.groupBy(plan.people, ({ name }) => foldText(name));
  const personFields = plan.fields.filter(({ type }) => type === "person");

  const match: Roster["match"] = async ({ db, workspaceId }, planned) => {
    const people: People = new Map();
    if (planned.length === 0) return people;
    const earlier = await db.importedPerson.findMany({
      where: { workspaceId, source: { in: planned.map(({ id }) => digest(id)) } },
      include: { person: true },
    });
    const bySource = new Map(earlier.map(({ source, person }) => [source, person]));
    const emails = planned.flatMap(({ email }) => email ?? []);
    const others = await db.person.findMany({
      where: { workspaceId, OR: [{ role: { not: null } }, { email: { in: emails } }] },
    });
    const byEmail = new Map(others.map((person) => [person.email, person]));
    const members = Map.groupBy(
      others.filter(({ role }) => role !== null),
      ({ name }) => foldText(name),
    );

    for (const { id, email, name } of planned) {
      const [here, inFile] = [members.get(foldText(name)), namesakes.get(foldText(name))];
      const found =
        bySource.get(digest(id)) ??
        (email === null ? undefined : byEmail.get(email)) ??
        (here?.length === 1 && inFile?.length === 1 ? here[0] : undefined);
      const person = found?.matchedTo
        ? (others.find((each) => each.id === found.matchedTo) ?? found)
        : found;
      if (person) people.set(id, { ...person, ref: personRef(person) });
    }
    return people;
  };

  return {
    match,
    namedIn(entries) {
      const ids = entries.flatMap((entry) => [
        entry.assignee,
        entry.creator,
        ...entry.comments.map(({ author }) => author),
        ...[entry.description ?? "", ...entry.comments.map(({ body }) => body)]
          .flatMap(mentionsIn)
          .map((id) => plan.mentions[id]),
        ...personFields.map(({ key }) => entry.fields[key]),
      ]);
      return [...new Set(ids)].flatMap((id) => byId.get(id) ?? []);
    },
    async ensure(work, planned) {
      const { db, workspaceId, now } = work;
      const people = await match(work, planned);
      const made: PersonRow[] = [];
      for (const { id, name, email } of planned.filter((each) => !people.has(each.id))) {
        const row = {
          workspaceId,
          id: newId(),
          userId: null,
          name,
          email,
          role: null,
          joinedAt: now,
          matchedTo: null,
          crediting: false,
        };
        made.push(row);
        people.set(id, { ...row, ref: personRef(row) });
        work.record({ type: "member.imported", data: { person: presentPerson(row) } });
      }
      if (made.length > 0) await db.person.createMany({ data: made });
      if (people.size > 0) {
        await db.importedPerson.createMany({
          data: Array.from(people, ([id, person]) => ({
            workspaceId,
            source: digest(id),
            personId: person.id,
          })),
          skipDuplicates: true,
        });
      }
      return people;
    },
  };
}
