import * as z from "zod";

/** How a task stands to another. Each directed link has a name from either end. */
export const LinkType = z.enum(["blocked_by", "blocks", "relates", "duplicates", "duplicated_by"]);
export type LinkType = z.infer<typeof LinkType>;
