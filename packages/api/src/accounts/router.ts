import {
  ChangePassword,
  FinishReset,
  RequestReset,
  SetUp,
  SetUpResult,
  SignIn,
  UpdateProfile,
  User,
  Visitor,
} from "@taskloom/shared";
import * as z from "zod";
import { answer } from "../core/errors.ts";
import { userProcedure } from "../core/procedures.ts";
import { publicProcedure, router } from "../core/trpc.ts";
import { setUp } from "../setup/set-up.ts";
import { commit } from "../write/work.ts";
import { describeVisitor } from "./describe-visitor.ts";
import { finishReset, requestReset } from "./password-reset.ts";
import { changePassword, signIn, signOut, startSession } from "./session.ts";
import { updateProfile } from "./update-profile.ts";

export const accountsRouter = router({
  visitor: publicProcedure
    .input(z.void())
    .output(Visitor)
    .query(({ ctx }) => describeVisitor(ctx)),

  setUp: publicProcedure
    .input(SetUp)
    .output(SetUpResult)
    .mutation(async ({ ctx, input }) => {
      const result = await answer(commit(ctx, { source: "web" }, (unit) => setUp(unit, input)));
      await answer(startSession(ctx, input));
      return result;
    }),

  signIn: publicProcedure
    .input(SignIn)
    .output(z.void())
    .mutation(({ ctx, input }) => answer(signIn(ctx, input))),

  signOut: publicProcedure
    .input(z.void())
    .output(z.void())
    .mutation(({ ctx }) => signOut(ctx)),

  /** Whether this server can mail invitations, notifications and password links. */
  sendsMail: publicProcedure
    .input(z.void())
    .output(z.boolean())
    .query(({ ctx }) => ctx.sendsMail ?? false),

  requestReset: publicProcedure
    .input(RequestReset)
    .output(z.void())
    .mutation(({ ctx, input }) => answer(requestReset(ctx, input))),

  finishReset: publicProcedure
    .input(FinishReset)
    .output(z.void())
    .mutation(async ({ ctx, input }) => {
      const { email } = await answer(
        commit(ctx, { source: "web" }, ({ db }) => finishReset(db, input)),
      );
      await answer(startSession(ctx, { email, password: input.password }));
    }),

  updateProfile: userProcedure
    .input(UpdateProfile)
    .output(User)
    .mutation(({ ctx, input }) =>
      answer(commit(ctx, { source: "web" }, (unit) => updateProfile(unit, ctx.user, input))),
    ),

  changePassword: userProcedure
    .input(ChangePassword)
    .output(z.void())
    .mutation(({ ctx, input }) => answer(changePassword(ctx, ctx.user, input))),
});
