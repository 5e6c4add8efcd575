import { ok } from "@taskloom/kit";
import { newId, type CreateToken, type NewToken } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { digest, newSecret } from "../core/secrets.ts";
import type { Work } from "../write/work.ts";
import { presentToken } from "./present.ts";

/** Makes an API token that acts as its maker. Tokens are personal, so there is no event. */
export async function createToken(
  { db, workspaceId, actor }: Work,
  { name, readOnly }: CreateToken,
): Promise<Outcome<NewToken>> {
  // The prefix lets people, and secret scanners, tell what it is.
  const token = `tl_${newSecret()}`;
  const row = await db.apiToken.create({
    data: {
      workspaceId,
      id: newId(),
      personId: actor.id,
      name,
      readOnly,
      hash: digest(token),
      hint: token.slice(-4),
    },
  });
  return ok({ ...presentToken(row), token });
}
