import * as z from "zod";

/** The input of a public procedure that takes none. REST refuses whatever it is given. */
export const NoInput = z.strictObject({}).optional();
export type NoInput = z.infer<typeof NoInput>;
