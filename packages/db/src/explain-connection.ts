import pg from "pg";
import { codeOf, reasonOf, Refusal } from "./problem.ts";

/** Where a URL points, without its password. */
export interface Target {
  readonly address: string;
  readonly user: string;
  readonly database: string;
}

/** Reads a URL the way the driver will, and refuses one that it would misread. */
export function parseTarget(url: string): Target {
  const malformed = new Refusal(
    "DATABASE_URL is not a PostgreSQL URL. Write it as postgres://user:password@host:5432/database, with special characters such as @ and / percent-encoded.",
  );
  // An "@" after the host means an unescaped "/", "?" or "#" cut the password in two, and its
  // halves would be taken for the port and the database, which messages do name.
  if (!/^postgres(ql)?:\/\//.test(url) || /^\w+:\/\/[^/?#]*:[^/?#]*[/?#].*@/.test(url)) {
    throw malformed;
  }
  try {
    const { host, port, user = "", database = "" } = new pg.Client(url);
    return { address: `${host}:${port}`, user, database };
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw malformed;
    throw new Refusal(`A certificate file named in DATABASE_URL is missing: ${reasonOf(error)}.`);
  }
}

/** Words a failure to connect for the person who wrote the URL. */
export function explainConnection(error: unknown, { address, user, database }: Target): string {
  const reason = reasonOf(error);
  if (codeOf(error) === "28P01" || reason.startsWith("SASL")) {
    return `PostgreSQL at ${address} refused the password for user "${user}". Check the user and password in DATABASE_URL.`;
  }
  if (codeOf(error) === "3D000") {
    return `PostgreSQL at ${address} has no database "${database}". Create it, or correct the name in DATABASE_URL.`;
  }
  if (error instanceof pg.DatabaseError) {
    return `PostgreSQL at ${address} refused the connection (${reason}). Check DATABASE_URL and the server's settings.`;
  }
  if (/SSL|TLS|certificate/i.test(reason)) {
    return `Cannot open a secure connection to PostgreSQL at ${address} (${reason}). Check sslmode and sslrootcert in DATABASE_URL.`;
  }
  return `Cannot reach PostgreSQL at ${address} (${reason}). Check that it is running and that DATABASE_URL is right.`;
}
