import { CreateToken, NewToken, RevokeToken, Token } from "@taskloom/shared";
import * as z from "zod";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { createToken } from "./create-token.ts";
import { presentToken } from "./present.ts";
import { revokeToken } from "./revoke-token.ts";

// A leaked token must not be able to make itself a successor.
const holder = memberProcedure("workspace.read", { browserOnly: true });

export const tokensRouter = router({
  list: holder
    .input(z.void())
    .output(z.array(Token))
    .query(async ({ ctx: { scope, member } }) => {
      const rows = await scope.db.apiToken.findMany({
        where: { workspaceId: scope.workspaceId, personId: member.id },
        orderBy: { createdAt: "desc" },
      });
      return rows.map(presentToken);
    }),

  create: holder
    .input(CreateToken)
    .output(NewToken)
    .mutation(({ ctx, input }) =>
      ctx.write(createToken, input, { onRepeat: (first) => ({ ...first, token: null }) }),
    ),

  revoke: holder
    .input(RevokeToken)
    .output(Token)
    .mutation(({ ctx, input }) => ctx.write(revokeToken, input)),
});
