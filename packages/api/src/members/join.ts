import { newId, type Role, type User, type WorkspaceId } from "@taskloom/shared";
import type { Unit, Work } from "../write/work.ts";
import { actorOf, presentPerson } from "./present.ts";

/**
 * Makes `user` a member and goes on as them. Someone who comes back, or whom an import has named
 * by this address, is the same person as before, with their tasks and comments.
 */
export async function join(
  { db, enter }: Unit,
  workspaceId: WorkspaceId,
  { id: userId, name, email }: User,
  role: Role,
): Promise<Work> {
  const values = { userId, name, role, joinedAt: new Date(), matchedTo: null, crediting: false };
  const person = presentPerson(
    await db.person.upsert({
      where: { workspaceId_email: { workspaceId, email } },
      create: { ...values, workspaceId, id: newId(), email },
      update: values,
    }),
  );
  const work = enter(workspaceId, actorOf(person));
  work.record({ type: "member.joined", data: { person } });
  return work;
}
