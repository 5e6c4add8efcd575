import { ok } from "@taskloom/kit";
import { can, Person, WorkspaceId, WorkspaceSlug, type Permission } from "@taskloom/shared";
import { currentSession } from "../accounts/session.ts";
import type { Context } from "../core/context.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { bearerToken, checkToken } from "../tokens/check-token.ts";
import type { Actor } from "../write/work.ts";
import { actorOf, type MemberRow } from "./present.ts";
import { say } from "./messages.ts";

/** Who is calling, in which workspace, and by what right. */
export interface Member extends Actor {
  workspaceId: WorkspaceId;
  via: "session" | "token";
  /** The id of that session or token. */
  credentialId: string;
  readOnly: boolean;
}

/** Reads the caller's membership afresh, so a removal or a new role holds from the next request. */
export async function identifyMember(ctx: Context): Promise<Outcome<Member>> {
  const bearer = bearerToken(ctx.headers);
  if (bearer !== undefined) {
    const token = await checkToken(ctx, bearer);
    if (!token.ok) return token;
    const { id: credentialId, person, readOnly } = token.value;
    return ok({ ...membership(person), via: "token", credentialId, readOnly });
  }

  const session = await currentSession(ctx);
  if (!session.ok) return session;
  const { id: credentialId, user } = session.value;
  const slug = WorkspaceSlug.safeParse(ctx.workspace).data;
  const person =
    slug !== undefined &&
    (await ctx.db.person.findFirst({
      where: { userId: user.id, role: { not: null }, workspace: { slug } },
    }));
  if (!person) return refuse("not_found", say.noWorkspace());
  return ok({ ...membership(person), via: "session", credentialId, readOnly: false });
}

const Identity = Person.pick({ id: true, email: true, role: true });

/** A person who has a role, as a member of their workspace. */
export function membership(row: MemberRow): Actor & { workspaceId: WorkspaceId } {
  return { ...actorOf(Identity.decode(row)), workspaceId: WorkspaceId.decode(row.workspaceId) };
}

/** Whether `member` may make a call of this kind. */
export function authorize(
  member: Member,
  call: { permission: Permission; browserOnly: boolean; writes: boolean },
): Outcome<undefined> {
  if (!can(member.role, call.permission)) {
    return refuse("forbidden", say.roleForbids(member.role));
  }
  if (call.browserOnly && member.via === "token") {
    return refuse("forbidden", say.browserOnly());
  }
  if (call.writes && member.readOnly) return refuse("forbidden", say.readOnly());
  return ok();
}
