import { ok } from "@taskloom/kit";
import { messages, Person } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { recall, type Lookup } from "../core/recall.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";

const Named = Person.pick({ id: true, email: true, role: true });

/** The person whom `ref`, an email address or an id, names at `path`, or the member matched to them. */
export async function findPerson(
  scope: Scope,
  ref: string,
  path: string[],
): Promise<Outcome<Pick<Person, "id" | "email" | "role">>> {
  const where = {
    workspaceId: scope.workspaceId,
    ...(ref.includes("@") ? { email: ref } : { id: ref }),
  };
  const person = await recall(scope, `person ${ref}`, async () => {
    const named = await scope.db.person.findFirst({ where });
    const row = named?.matchedTo
      ? await scope.db.person.findFirst({
          where: { workspaceId: scope.workspaceId, id: named.matchedTo },
        })
      : named;
    return row && Named.decode(row);
  });
  return person ? ok(person) : refuse("invalid", messages.stranger(ref), path);
}

/** The people whom these addresses name, for `findPerson`. */
export function peopleNamed({ workspaceId }: Scope, emails: readonly string[]): Lookup {
  return {
    kind: "person",
    names: emails,
    select: (names) => sql`
      SELECT email AS name, json_build_object('id', id, 'email', email, 'role', role)::text AS json FROM person
      WHERE workspace_id = ${workspaceId}::uuid AND email = ANY(${names}) AND matched_to IS NULL`,
    parse: (json) => Named.parse(JSON.parse(json)),
  };
}
