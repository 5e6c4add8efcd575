import {
  AskAssistant,
  ConfirmedWrite,
  ConfirmWrite,
  failure,
  LIMITS,
  type AssistantEvent,
} from "@taskloom/shared";
import * as z from "zod";
import { countAttempt } from "../core/count-attempts.ts";
import { answer, Refusal } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { presentOutcome } from "../tools/present.ts";
import { callTool } from "../tools/registry.ts";
import { say } from "./messages.ts";

// Viewers may ask too. What the assistant may do for them is up to each tool's procedure.
const assisted = memberProcedure("workspace.read", { browserOnly: true }).use(({ ctx, next }) => {
  const { assistant } = ctx;
  if (!assistant) throw new Refusal(failure("not_found", say.absent()));
  return next({ ctx: { assistant, agent: { source: "assistant" } as const } });
});

export const assistantRouter = router({
  /** It changes nothing, but a conversation is too long for the URL of a query. */
  ask: assisted
    .input(AskAssistant)
    .output(z.custom<AsyncIterable<AssistantEvent>>())
    .mutation(async ({ ctx, input, signal }) => {
      const limit = { key: `assistant for ${ctx.member.id}`, max: LIMITS.assistantRequests };
      await answer(countAttempt(ctx.db, [limit]));
      const { converse } = await import("./converse.ts");
      return converse(ctx, ctx.assistant, input, signal ?? new AbortController().signal);
    }),

  confirm: assisted
    .input(ConfirmWrite)
    .output(ConfirmedWrite)
    .mutation(async ({ ctx, input: { id, tool, input } }) => {
      const headers = new Headers(ctx.headers);
      headers.set("idempotency-key", id);
      const outcome = await callTool({ ...ctx, headers }, tool, input);
      return { ...(await answer(outcome)), result: presentOutcome(outcome) };
    }),
});
