import { LIMITS, recentEntries, type AskAssistant, type AssistantEvent } from "@taskloom/shared";
import { randomUUID } from "node:crypto";
import * as z from "zod";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { MemberContext } from "../core/procedures.ts";
import { presentOutcome } from "../tools/present.ts";
import {
  callTool,
  findTool,
  isWrite,
  listTools,
  proposeWrite,
  type AgentContext,
} from "../tools/registry.ts";
import { loadOverview } from "../workspaces/load-overview.ts";
import { askModel } from "./model.ts";
import { instructionsFor, messagesOf } from "./prompt.ts";
import type { AssistantSettings } from "./settings.ts";

/** Further calls of one turn are dropped. The model never sees them again, so it repeats them. */
const CALLS_PER_STEP = 10;

const Arguments = z.record(z.string(), z.unknown());

type Answered = Extract<AssistantEvent, { kind: "step" | "proposal" }>;
type Call = Pick<Answered, "id" | "tool" | "input">;

/** Runs a call that reads. One that writes is only rehearsed, and becomes a proposal. */
async function answerCall(ctx: AgentContext, call: Call, timeZone: string): Promise<Answered> {
  const input = Arguments.safeParse(call.input).data;
  const step = (outcome: Outcome<object>): Answered => ({
    kind: "step",
    ...call,
    // Some servers cannot read a conversation that holds broken arguments.
    input: input ?? {},
    ok: outcome.ok,
    result: presentOutcome(outcome),
  });

  const found = findTool(call.tool);
  if (!found.ok) return step(found);
  const tool = found.value;
  if (!input) return step(refuse("invalid", "The arguments must be one valid JSON object."));
  if (!isWrite(tool)) {
    return step(await callTool(ctx, tool, tool === "list_tasks" ? { timeZone, ...input } : input));
  }
  const proposal = await proposeWrite(ctx, tool, input);
  return proposal.ok ? { kind: "proposal", id: call.id, tool, ...proposal.value } : step(proposal);
}

/**
 * Lets the model answer, with tools, until it is done, proposes a write or runs out of steps.
 * Nothing in here can change the workspace.
 */
export async function* converse(
  ctx: AgentContext & MemberContext,
  settings: AssistantSettings,
  input: AskAssistant,
  signal: AbortSignal,
): AsyncGenerator<AssistantEvent, undefined, undefined> {
  const overview = await loadOverview(ctx.scope, ctx.member);
  const instructions = instructionsFor(overview, input);
  const tools = listTools(ctx.member, overview.projects);
  const entries = recentEntries(input.entries);

  for (let step = 0; step < LIMITS.assistantSteps; step += 1) {
    const calls: Call[] = [];
    let text = "";
    const prompt = { instructions, messages: messagesOf(entries), tools, signal };
    for await (const said of askModel(settings, prompt)) {
      if (signal.aborted) return;
      if (said.kind === "problem") {
        ctx.logger.warn({ cause: said.cause }, "The assistant's model failed");
        return yield { kind: "problem", problem: said.problem };
      }
      if (said.kind === "call")
        calls.push({ id: randomUUID(), tool: said.tool, input: said.input });
      else if (text !== "" || said.text.trim() !== "") {
        text += said.text;
        if (text.length > LIMITS.assistantMemory) {
          return yield { kind: "problem", problem: "cut_short" };
        }
        yield said;
      }
    }
    if (text !== "") entries.push({ kind: "answer", text });
    if (calls.length === 0) {
      // A model may well have nothing to add to a write that was just confirmed.
      const isSilent = text === "" && entries.at(-1)?.kind !== "write";
      if (isSilent) yield { kind: "problem", problem: "empty" };
      return;
    }

    let awaitsPerson = false;
    for (const call of calls.slice(0, CALLS_PER_STEP)) {
      if (signal.aborted) return;
      const answered = await answerCall(ctx, call, input.timeZone);
      if (answered.kind === "step") entries.push(answered);
      else awaitsPerson = true;
      yield answered;
    }
    if (awaitsPerson) return;
  }
  yield { kind: "problem", problem: "steps" };
}
