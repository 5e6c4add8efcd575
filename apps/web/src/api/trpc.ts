import type { AppRouter } from "@taskloom/api";
import { createTRPCReact } from "@trpc/react-query";

/** The API as React hooks. Only the router's type reaches the browser. */
// eslint-disable-next-line @typescript-eslint/no-deprecated -- The stack is built on this binding, which tRPC 11 still maintains.
export const trpc = createTRPCReact<AppRouter>();
