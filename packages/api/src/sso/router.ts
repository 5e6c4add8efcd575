import { SignInMethods, SsoRedirect, StartSso } from "@taskloom/shared";
import * as z from "zod";
import { answer } from "../core/errors.ts";
import { publicProcedure, router } from "../core/trpc.ts";
import { describeMethods, startSignOn } from "./sign-on.ts";

export const ssoRouter = router({
  methods: publicProcedure
    .input(z.void())
    .output(SignInMethods)
    .query(({ ctx }) => describeMethods(ctx)),

  /** Not a link: so no other site can start it, and an invitation's secret stays out of URLs. */
  start: publicProcedure
    .input(StartSso)
    .output(SsoRedirect)
    .mutation(({ ctx, input }) => answer(startSignOn(ctx, input))),
});
