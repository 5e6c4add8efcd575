import type { Database } from "@taskloom/db";
import { LIMITS, newId } from "@taskloom/shared";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { betterAuth, type BetterAuthOptions } from "better-auth/minimal";
import { newSecret } from "../core/secrets.ts";
import { vouchedSession } from "./vouched-session.ts";

const DAY_SECONDS = 86_400;

type Options = BetterAuthOptions & { plugins: [typeof vouchedSession] };

/** Better Auth: passwords, sessions and their cookies. */
export type Auth = ReturnType<typeof betterAuth<Options>>;

/**
 * None of the library's own routes is mounted. Procedures call it, so signing in has the same
 * validation, errors and origin check as everything else. `secure` marks cookies HTTPS-only.
 */
export async function createAuth({ db, secure }: { db: Database; secure: boolean }): Promise<Auth> {
  await db.instance.createMany({ data: { authSecret: newSecret() }, skipDuplicates: true });
  const { authSecret } = await db.instance.findFirstOrThrow();

  return betterAuth<Options>({
    secret: authSecret,
    // Only routes that are not mounted would build links from it.
    baseURL: "http://localhost",
    database: prismaAdapter(db, { provider: "postgresql" }),
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      // The schemas count characters; the library counts UTF-16 units, up to two for each.
      minPasswordLength: LIMITS.passwordMin,
      maxPasswordLength: LIMITS.passwordMax * 2,
    },
    session: { expiresIn: 30 * DAY_SECONDS, updateAge: DAY_SECONDS },
    advanced: {
      cookiePrefix: "taskloom",
      useSecureCookies: secure,
      database: { generateId: () => newId() },
      ipAddress: { disableIpTracking: true },
    },
    plugins: [vouchedSession],
    logger: { disabled: true },
    telemetry: { enabled: false },
  });
}
