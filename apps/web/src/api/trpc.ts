import type { AppRouter } from "@taskloom/api";
import { createTRPCReact } from "@trpc/react-query";

/** The API as React hooks. Only the router's type reaches the browser. */
export const trpc = createTRPCReact<AppRouter>();
