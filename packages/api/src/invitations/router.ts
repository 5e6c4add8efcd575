import {
  CreateInvitation,
  Invitation,
  InvitationLink,
  InvitationPreview,
  NewInvitation,
  RevokeInvitation,
  SignUp,
  Workspace,
} from "@taskloom/shared";
import * as z from "zod";
import { startSession } from "../accounts/session.ts";
import { answer } from "../core/errors.ts";
import { memberProcedure, userProcedure } from "../core/procedures.ts";
import { publicProcedure, router } from "../core/trpc.ts";
import { commit } from "../write/work.ts";
import { acceptInvitation, findInvitation, signUp } from "./accept-invitation.ts";
import { createInvitation } from "./create-invitation.ts";
import { createAndMail } from "./mail.ts";
import { presentInvitation } from "./present.ts";
import { revokeInvitation } from "./revoke-invitation.ts";

const manager = memberProcedure("member.manage", { browserOnly: true });

export const invitationsRouter = router({
  list: manager
    .input(z.void())
    .output(z.array(Invitation))
    .query(async ({ ctx: { scope } }) => {
      const rows = await scope.db.invitation.findMany({
        where: { workspaceId: scope.workspaceId },
        orderBy: { createdAt: "desc" },
      });
      return rows.map(presentInvitation);
    }),

  create: manager
    .input(CreateInvitation)
    .output(NewInvitation)
    .mutation(({ ctx, input }) =>
      ctx.write(ctx.sendsMail ? createAndMail : createInvitation, input, {
        onRepeat: (first) => ({ ...first, token: null }),
      }),
    ),

  revoke: manager
    .input(RevokeInvitation)
    .output(Invitation)
    .mutation(({ ctx, input }) => ctx.write(revokeInvitation, input)),

  /** It changes nothing, but a query would put the token in a URL, and so in a proxy's log. */
  preview: publicProcedure
    .input(InvitationLink)
    .output(InvitationPreview)
    .mutation(async ({ ctx, input }) => {
      const { role, email, workspace } = await answer(findInvitation(ctx.db, input));
      return { role, email, workspaceName: workspace.name };
    }),

  accept: userProcedure
    .input(InvitationLink)
    .output(Workspace)
    .mutation(({ ctx, input }) =>
      answer(commit(ctx, { source: "web" }, (unit) => acceptInvitation(unit, ctx.user, input))),
    ),

  signUp: publicProcedure
    .input(SignUp)
    .output(Workspace)
    .mutation(async ({ ctx, input }) => {
      const workspace = await answer(commit(ctx, { source: "web" }, (unit) => signUp(unit, input)));
      await answer(startSession(ctx, input));
      return workspace;
    }),
});
