import { ok } from "@taskloom/kit";
import { messages, type Person } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { recall } from "../core/recall.ts";
import type { Scope } from "../core/scope.ts";
import { presentPerson } from "./present.ts";

/** The person whom `ref`, an email address or an id, names at `path` of the input. */
export async function findPerson(
  scope: Scope,
  ref: string,
  path: string[],
): Promise<Outcome<Person>> {
  const where = {
    workspaceId: scope.workspaceId,
    ...(ref.includes("@") ? { email: ref } : { id: ref }),
  };
  const row = await recall(scope, `person ${ref}`, () => scope.db.person.findFirst({ where }));
  return row ? ok(presentPerson(row)) : refuse("invalid", messages.stranger(ref), path);
}
