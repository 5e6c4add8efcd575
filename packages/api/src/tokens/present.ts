import type { ApiTokenRow } from "@taskloom/db";
import { Token } from "@taskloom/shared";

/** A token without its hash. */
export function presentToken(row: ApiTokenRow): Token {
  return Token.decode({
    id: row.id,
    name: row.name,
    hint: row.hint,
    readOnly: row.readOnly,
    createdAt: row.createdAt.toISOString(),
    lastUsedAt: row.lastUsedAt?.toISOString() ?? null,
  });
}
