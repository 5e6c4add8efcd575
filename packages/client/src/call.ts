import { err, mapErr, unwrapOrThrow } from "@taskloom/kit";
import * as z from "zod";
import { checkResponse } from "./check-response.ts";
import type { ClientError } from "./errors.ts";
import type { CallOptions } from "./options.ts";
import { requestFor, type RestRoute } from "./route.ts";
import type { Answer, Send } from "./transport.ts";

/** The arguments of a call. An input with nothing required may be left out. */
type Arguments<Input> =
  Record<string, never> extends Input
    ? [input?: Input, options?: CallOptions]
    : [input: Input, options?: CallOptions];

/** A procedure, as a method. A list that has a cursor can also be read to its end. */
export type Method<Input, Output> = ((...call: Arguments<Input>) => Promise<Answer<Output>>) &
  (Output extends { items: (infer Item)[]; nextCursor: string | null }
    ? {
        /** Each page in turn, fetched when it is asked for. A failure is the last. */
        pages(...call: Arguments<Input>): AsyncGenerator<Answer<Output>, void>;
        /** Each item of each page. A failure throws an error whose `cause` is the `ClientError`. */
        all(...call: Arguments<Input>): AsyncGenerator<Item, void>;
      }
    : unknown);

/** How a method reaches the server, and reports what it could not send. */
export interface Caller {
  readonly send: Send;
  readonly refuse: (error: ClientError) => Promise<ClientError>;
}

interface Page {
  items: unknown[];
  nextCursor: string | null;
}

/** Reads a response as JSON that fits `schema`. */
export async function readJson<Schema extends z.ZodType>(
  schema: Schema,
  response: Response,
): Promise<Answer<z.output<Schema>>> {
  const { status } = response;
  const checked = checkResponse(schema, await response.text());
  return mapErr(checked, (message): ClientError => ({ kind: "bad_response", status, message }));
}

/** Makes the method for one route. Its types are the business of `Method`. */
export function createMethod(route: RestRoute, { send, refuse }: Caller): object {
  async function call(input: object = {}, options: CallOptions = {}): Promise<Answer<unknown>> {
    const request = requestFor(route, input);
    if (!request.ok) return err(await refuse(request.error));
    const headers = { ...request.value.headers, ...options.headers };
    return send({ ...options, ...request.value, headers }, (response) =>
      readJson(route.output, response),
    );
  }
  if (!(route.output instanceof z.ZodObject && "nextCursor" in route.output.shape)) return call;

  async function* pages(input: object = {}, options?: CallOptions): AsyncGenerator<Answer<Page>> {
    for (let next = input; ;) {
      // The answer has been checked against a schema that `pageOf` made.
      const page = (await call(next, options)) as Answer<Page>;
      yield page;
      if (!page.ok || page.value.nextCursor === null) return;
      next = { ...input, cursor: page.value.nextCursor };
    }
  }

  async function* all(input?: object, options?: CallOptions): AsyncGenerator {
    for await (const page of pages(input, options)) yield* unwrapOrThrow(page).items;
  }

  return Object.assign(call, { pages, all });
}
