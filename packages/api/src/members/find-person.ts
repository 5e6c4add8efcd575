import { ok } from "@taskloom/kit";
import { messages, type Person } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { presentPerson } from "./present.ts";

/** The person whom `ref`, an email address or an id, names at `path` of the input. */
export async function findPerson(
  { db, workspaceId }: Scope,
  ref: string,
  path: string[],
): Promise<Outcome<Person>> {
  const row = await db.person.findFirst({
    where: { workspaceId, ...(ref.includes("@") ? { email: ref } : { id: ref }) },
  });
  return row ? ok(presentPerson(row)) : refuse("invalid", messages.stranger(ref), path);
}
