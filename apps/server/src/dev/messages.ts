import { z } from "zod";

/** What the supervisor tells a new server process. */
export const startMessage = z.object({ databaseUrl: z.string(), pagesPort: z.number() });

/** What a server process answers once it is ready. */
export const readyMessage = z.object({ port: z.number(), setupToken: z.string().nullable() });
