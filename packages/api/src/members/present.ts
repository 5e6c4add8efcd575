import type { PersonRow } from "@taskloom/db";
import { assertDefined, pick } from "@taskloom/kit";
import { Person, personRef } from "@taskloom/shared";
import type { Actor } from "../write/work.ts";

/** A person as the workspace sees them. Which account they use is not shown. */
export function presentPerson(row: PersonRow): Person {
  return Person.decode({
    ...pick(row, ["id", "name", "email", "role", "matchedTo"]),
    joinedAt: row.joinedAt.toISOString(),
    hasAccount: row.userId !== null,
  });
}

/** What it takes to act as a person. */
export type MemberRow = Pick<PersonRow, "workspaceId" | "id" | "email" | "role">;

/** A member as the doer of a change. */
export function actorOf(member: Pick<Person, "id" | "email" | "role">): Actor {
  assertDefined(member.role, "Only members act");
  return { id: member.id, ref: personRef(member), role: member.role };
}
