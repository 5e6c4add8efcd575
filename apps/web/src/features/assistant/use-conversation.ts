import type { AppRouter } from "@taskloom/api";
import { memoize } from "@taskloom/kit";
import { type AskAssistant, LIMITS } from "@taskloom/shared";
import { createTRPCClient, httpBatchStreamLink } from "@trpc/client";
import type { StoreApi } from "zustand";
import { callGate } from "@/api/call-gate.ts";
import { gateLink } from "@/api/gate-link.ts";
import { createLinks, headersFor, TRPC_URL } from "@/api/links.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { type Conversation, createConversation } from "./conversation.ts";

/** The project and the task in the address bar. */
function viewing(): AskAssistant["viewing"] {
  const project = /^\/[^/]+\/projects\/([^/]+)/.exec(location.pathname)?.[1];
  const task = new URLSearchParams(location.search).get("task");
  return { project: project?.slice(0, LIMITS.name), task: task?.slice(0, LIMITS.name) };
}

// Kept outside React, so that an answer goes on while its panel is closed.
const conversationIn = memoize((workspace: string) => {
  const plain = createTRPCClient<AppRouter>({ links: createLinks(workspace) });
  // The streaming link is here, and not among the others, to stay out of the first load.
  const streaming = createTRPCClient<AppRouter>({
    links: [
      gateLink(callGate),
      httpBatchStreamLink({ url: TRPC_URL, headers: () => headersFor(workspace) }),
    ],
  });
  return createConversation({
    ask(entries, signal) {
      const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
      return streaming.assistant.ask.mutate({ entries, timeZone, viewing: viewing() }, { signal });
    },
    confirm: (write) => plain.assistant.confirm.mutate(write),
  });
});

/** This tab's conversation in the open workspace. */
export function useConversation(): StoreApi<Conversation> {
  return conversationIn(useWorkspace().workspace.slug);
}
