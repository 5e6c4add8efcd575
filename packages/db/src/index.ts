export { type Channel, createChannel } from "./channel.ts";
export { createDatabase, type Database, type Transaction } from "./database.ts";
export { attachEmbedded, type EmbeddedDatabase, startEmbedded } from "./embedded/embedded.ts";
export { Prisma } from "./generated/prisma/client.ts";
export type * from "./generated/rows.ts";
export { migrate } from "./migrate.ts";
export * from "./models.ts";
export type { DatabaseProblem } from "./problem.ts";
export { isOutage, isRace } from "./query-errors.ts";
