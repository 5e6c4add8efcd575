import { ok } from "@taskloom/kit";
import { messages, type Person } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { readAhead, recall } from "../core/recall.ts";
import type { Scope } from "../core/scope.ts";
import { presentPerson } from "./present.ts";

/** The person whom `ref`, an email address or an id, names at `path`, or the member matched to them. */
export async function findPerson(
  scope: Scope,
  ref: string,
  path: string[],
): Promise<Outcome<Person>> {
  const where = {
    workspaceId: scope.workspaceId,
    ...(ref.includes("@") ? { email: ref } : { id: ref }),
  };
  const row = await recall(scope, `person ${ref}`, async () => {
    const named = await scope.db.person.findFirst({ where });
    if (!named?.matchedTo) return named;
    return scope.db.person.findFirst({
      where: { workspaceId: scope.workspaceId, id: named.matchedTo },
    });
  });
  return row ? ok(presentPerson(row)) : refuse("invalid", messages.stranger(ref), path);
}

/** Has `scope` remember the people whom these addresses name. */
export function readPeople(scope: Scope, refs: readonly string[]): Promise<void> {
  return readAhead(scope, "person", refs, async (emails) => {
    const where = { workspaceId: scope.workspaceId, email: { in: emails }, matchedTo: null };
    const rows = await scope.db.person.findMany({ where });
    return rows.map((row) => [row.email ?? row.id, row]);
  });
}
