import type { Permission } from "@taskloom/shared";
import { signedInUser } from "../accounts/session.ts";
import { authorize, identifyMember, type Member } from "../members/access.ts";
import { checkAuthor } from "../members/check-author.ts";
import { runCommand, type CommandOptions, type Operation } from "../write/command.ts";
import { rehearse } from "../write/rehearse.ts";
import type { Context } from "./context.ts";
import { answer } from "./errors.ts";
import type { Scope } from "./scope.ts";
import { publicProcedure } from "./trpc.ts";

/** What a member's call works with. It reads through `scope` and changes things only through `write`. */
export interface MemberContext {
  member: Member;
  scope: Scope;
  write: <Input, Output extends object>(
    operation: Operation<Input, Output>,
    input: Input,
    options?: CommandOptions<Input, Output>,
  ) => Promise<Output>;
}

/** A procedure for whoever is signed in, in no particular workspace. */
export const userProcedure = publicProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { user: await answer(signedInUser(ctx)) } }),
);

/** A procedure for members who have `permission`. With `browserOnly`, API tokens are refused. */
export function memberProcedure(permission: Permission, { browserOnly = false } = {}) {
  return publicProcedure.meta({ permission }).use(async ({ ctx, next, path, type }) => {
    const call = { name: path, permission, browserOnly, writes: type === "mutation" };
    return next({ ctx: await admit(ctx, call) });
  });
}

/** Lets a member in to make `call`, or throws the refusal. Procedures and raw routes share it. */
export async function admit(
  ctx: Context,
  call: { name: string; permission: Permission; browserOnly: boolean; writes: boolean },
): Promise<MemberContext> {
  const member = await answer(checkAuthor(ctx.headers, await identifyMember(ctx)));
  await answer(authorize(member, call));
  return {
    member,
    scope: { db: ctx.db, workspaceId: member.workspaceId },
    write(operation, input, options) {
      if (ctx.agent?.rehearses) return answer(rehearse(ctx, member, operation, input));
      const key = ctx.headers.get("idempotency-key");
      const source = ctx.agent?.source ?? (member.via === "token" ? "api" : "web");
      const command = { member, name: call.name, key, input, source } as const;
      return answer(runCommand(ctx, command, operation, options));
    },
  };
}
