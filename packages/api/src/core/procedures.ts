import type { Permission } from "@taskloom/shared";
import { signedInUser } from "../accounts/session.ts";
import { authorize, identifyMember } from "../members/access.ts";
import { runCommand, type CommandOptions, type Operation } from "../write/command.ts";
import { answer } from "./errors.ts";
import { publicProcedure } from "./trpc.ts";

/** A procedure for whoever is signed in, in no particular workspace. */
export const userProcedure = publicProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { user: await answer(signedInUser(ctx)) } }),
);

/**
 * A procedure for members who have `permission`. It reads through `ctx.scope` and changes things
 * only through `ctx.write`. With `browserOnly`, API tokens are refused.
 */
export function memberProcedure(permission: Permission, { browserOnly = false } = {}) {
  return publicProcedure.use(async ({ ctx, next, path, type }) => {
    const member = await answer(identifyMember(ctx));
    await answer(authorize(member, { permission, browserOnly, writes: type === "mutation" }));

    function write<Input, Output extends object>(
      operation: Operation<Input, Output>,
      input: Input,
      options?: CommandOptions<Output>,
    ): Promise<Output> {
      const key = ctx.headers.get("idempotency-key");
      return answer(runCommand(ctx, { member, name: path, key, input }, operation, options));
    }

    return next({ ctx: { member, scope: { db: ctx.db, workspaceId: member.workspaceId }, write } });
  });
}
