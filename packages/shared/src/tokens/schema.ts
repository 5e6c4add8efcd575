import * as z from "zod";
import { Instant } from "../values/dates.ts";
import { TokenId } from "../values/ids.ts";
import { line } from "../values/text.ts";

/** An API token as its owner sees it later: `hint` is its last characters. */
export const Token = z.object({
  id: TokenId,
  name: z.string(),
  hint: z.string(),
  readOnly: z.boolean(),
  createdAt: Instant,
  lastUsedAt: Instant.nullable(),
});
export type Token = z.infer<typeof Token>;

/** The token is told once: a repeated request gets null. */
export const NewToken = Token.extend({ token: z.string().nullable() });
export type NewToken = z.infer<typeof NewToken>;

export const CreateToken = z.strictObject({ name: line(), readOnly: z.boolean().default(false) });
export type CreateToken = z.infer<typeof CreateToken>;

export const RevokeToken = z.strictObject({ token: TokenId });
export type RevokeToken = z.infer<typeof RevokeToken>;
