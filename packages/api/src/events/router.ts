import { EventPage, ListEvents, StreamEvents } from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { listEvents } from "./list-events.ts";
import { streamEvents } from "./stream-events.ts";

const reader = memberProcedure("workspace.read");

export const eventsRouter = router({
  list: reader
    .meta({
      rest: {
        method: "GET",
        path: "/events",
        summary: "List events",
        description: "In the order of their commits. A page shorter than `limit` is the last.",
      },
    })
    .input(ListEvents)
    .output(EventPage)
    .query(({ ctx, input }) => answer(listEvents(ctx.scope, ctx.member, input))),

  /** Events are parsed once, as they leave the log, and not again for each reader. */
  stream: reader
    .input(StreamEvents)
    .subscription(({ ctx, input, signal }) => streamEvents(ctx, input, signal)),
});
