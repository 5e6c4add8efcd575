import type { PersonRow } from "@taskloom/db";
import { assertDefined } from "@taskloom/kit";
import { Person, personRef } from "@taskloom/shared";
import type { Actor } from "../write/work.ts";

/** A person as the workspace sees them. Which account they use is not shown. */
export function presentPerson({ id, name, email, role, joinedAt }: PersonRow): Person {
  return Person.decode({ id, name, email, role, joinedAt: joinedAt.toISOString() });
}

/** A member as the doer of a change. */
export function actorOf(member: Person): Actor {
  assertDefined(member.role, "Only members act");
  return { id: member.id, ref: personRef(member), role: member.role };
}
