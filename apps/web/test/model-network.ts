import type { AppRouter } from "@taskloom/api";
import type { Result } from "@taskloom/kit";
import { StreamEvents, type Failure, type StreamMessage } from "@taskloom/shared";
import { createTRPCClient, TRPCClientError, type TRPCLink } from "@trpc/client";
import { observable } from "@trpc/server/observable";
import type { ModelServer } from "./model-server.ts";

/** A call on its way. The test decides when the server runs it, and what becomes of the answer. */
interface Call {
  path: string;
  commandId: string | undefined;
  hasRun: boolean;
  run: () => void;
  answer: () => void;
  /** Ends it with a failure from the server, or with no answer at all. */
  fail: (failure?: Failure) => void;
}

interface Stream {
  /** Sends the next message, and says whether there was one. */
  advance: () => boolean;
  fail: (failure?: Failure) => void;
  complete: () => void;
}

function errorOf(failure?: Failure) {
  if (!failure) return TRPCClientError.from(new Error("Failed to fetch"));
  return TRPCClientError.from({ error: { code: -32600, message: "", data: { failure } } });
}

/** A real tRPC client whose calls and streams move only when the test moves them. */
export function createModelNetwork(server: ModelServer) {
  const calls: Call[] = [];
  const streams = new Set<Stream>();
  const sent: string[] = [];

  const link: TRPCLink<AppRouter> =
    () =>
    ({ op }) =>
      observable((observer) => {
        sent.push(op.path);
        if (op.type === "subscription") {
          const { epoch, after } = StreamEvents.parse(op.input);
          let [seq, isLive] = [after, false];
          const send = (data: StreamMessage) => observer.next({ result: { data: { data } } });
          const stream: Stream = {
            advance() {
              const event = server.log[seq];
              if (epoch !== server.state.epoch) {
                send({ kind: "resync" });
              } else if (event) {
                seq = event.seq;
                send({ kind: "event", event });
              } else {
                if (isLive) return false;
                isLive = true;
                send({ kind: "live", seq });
              }
              return true;
            },
            fail: (failure) => observer.error(errorOf(failure)),
            complete: () => observer.complete(),
          };
          streams.add(stream);
          return () => streams.delete(stream);
        }

        let outcome: Result<unknown, Failure> | undefined;
        const { commandId } = op.context;
        const leave = () => calls.splice(calls.indexOf(call), 1);
        const call: Call = {
          path: op.path,
          commandId: typeof commandId === "string" ? commandId : undefined,
          hasRun: false,
          run() {
            call.hasRun = true;
            outcome ??= server.call(op.path, op.input, call.commandId);
          },
          answer() {
            call.run();
            if (!outcome?.ok) return call.fail(outcome?.error);
            leave();
            observer.next({ result: { data: outcome.value } });
            observer.complete();
          },
          fail(failure) {
            leave();
            observer.error(errorOf(failure));
          },
        };
        calls.push(call);
        return undefined;
      });

  return { api: createTRPCClient<AppRouter>({ links: [link] }), calls, streams, sent };
}
