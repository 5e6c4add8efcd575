import { ok } from "@taskloom/kit";
import type { RevokeToken, Token } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Work } from "../write/work.ts";
import { presentToken } from "./present.ts";
import { say } from "./messages.ts";

/** Deletes one of the caller's own tokens. */
export async function revokeToken(
  { db, workspaceId, actor }: Work,
  { token: id }: RevokeToken,
): Promise<Outcome<Token>> {
  const row = await db.apiToken.findFirst({ where: { workspaceId, personId: actor.id, id } });
  if (!row) return refuse("not_found", say.notYours());
  await db.apiToken.delete({ where: { hash: row.hash } });
  return ok(presentToken(row));
}
