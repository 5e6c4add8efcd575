import { failure, FollowEvents, StreamEvents, StreamMessage } from "@taskloom/shared";
import { Refusal } from "../core/errors.ts";
import { memberRoute } from "../http/raw-route.ts";
import { sendEvents } from "../http/respond.ts";
import { readHead } from "./read-events.ts";
import { streamEvents } from "./stream-events.ts";

/** The browser's live stream, as plain server-sent events for any client. */
export const eventStreamRoute = memberRoute(
  {
    method: "GET",
    path: "/api/v1/events/stream",
    permission: "workspace.read",
    input: FollowEvents,
    docs: {
      name: "events.stream",
      summary: "Follow events as they happen",
      description:
        "Server-sent events. Each `data` is one message, and its `id` is the position to resume from. Without `after` the stream starts now. A comment is sent every 10 seconds.",
      headers: { "Last-Event-ID": "The `id` of the last message received. It wins over `after`." },
      gives: { type: "text/event-stream", schema: StreamMessage },
    },
  },
  async ({ ctx, input, response, signal }) => {
    const resumed = StreamEvents.shape.lastEventId.safeParse(ctx.headers.get("last-event-id"));
    if (!resumed.success)
      throw new Refusal(failure("invalid", "Last-Event-ID must be the id of a message."));
    const head = await readHead(ctx.scope);
    const { after = head.seq, epoch = head.epoch } = input;
    const stream = streamEvents(ctx, { after, epoch, lastEventId: resumed.data }, signal);

    async function* messages(): AsyncGenerator<{ id: string; data: StreamMessage }> {
      for await (const [id, data] of stream) yield { id, data };
    }
    await sendEvents({ response, signal }, messages());
  },
);
