import { Prisma } from "./generated/prisma/client.ts";

/** A duplicate key, a missing parent, a row deleted since it was read, a deadlock. */
const RACES = /\b(P2002|P2003|P2025|P2034|23503|23505|40001|40P01)\b/;

/** No connection, a lost one, a pool that stayed busy, a server that is stopping or starting. */
const OUTAGES =
  /\b(P1001|P1002|P1008|P1017|P2024|P2028|P2037|08\w{3}|57P0\d|53300|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|EAI_AGAIN)\b/;
const LOST_CONNECTION =
  /Connection terminated|timeout exceeded when trying to connect|not queryable/;

/** Whether a query lost to another transaction, so that running its own again makes sense. */
export function isRace(error: unknown): boolean {
  return RACES.test(codesOf(error));
}

/** Whether a query failed because the database was not there to answer. */
export function isOutage(error: unknown): boolean {
  return (
    OUTAGES.test(codesOf(error)) ||
    (error instanceof Error && !("code" in error) && LOST_CONNECTION.test(error.message))
  );
}

/** Whether a query, or the writing of a file, failed for lack of room. */
export function isDiskFull(error: unknown): boolean {
  return /\b(53100|ENOSPC|EDQUOT)\b/.test(codesOf(error));
}

/** Prisma's code and PostgreSQL's own, which for a raw query is nested in the adapter's error. */
function codesOf(error: unknown): string {
  if (!(error instanceof Error)) return "";
  const own = "code" in error ? String(error.code) : "";
  const adapterError =
    error instanceof Prisma.PrismaClientKnownRequestError ? error.meta?.driverAdapterError : error;
  const cause = adapterError instanceof Error ? adapterError.cause : undefined;
  if (typeof cause !== "object" || cause === null) return own;
  const original = "originalCode" in cause ? String(cause.originalCode) : "";
  const isGone =
    ("severity" in cause && FINAL.has(cause.severity)) ||
    ("kind" in cause && UNREACHABLE.has(cause.kind));
  return `${own} ${original} ${isGone ? "P1001" : ""}`;
}

/** What PostgreSQL says when it ends a connection or will not take one, whatever the reason. */
const FINAL = new Set<unknown>(["FATAL", "PANIC"]);
const UNREACHABLE = new Set<unknown>(["DatabaseNotReachable", "ConnectionClosed", "SocketTimeout"]);
