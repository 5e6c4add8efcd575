import { inLanguage } from "../core/locale.ts";
import type { JobPolicy, JobSettings } from "../jobs/define.ts";
import { render, type Letter } from "./letter.ts";

/** For a job that sends mail: it is tried for about an hour. */
export const MAIL_POLICY = {
  concurrency: 2,
  retries: 9,
  retryDelaySeconds: 5,
  timeoutSeconds: 120,
} satisfies Partial<JobPolicy>;

/** Writes a letter in `language` and hands it to the SMTP server. It throws if that refuses. */
export async function sendMail(
  { smtpUrl, from }: NonNullable<JobSettings["mail"]>,
  { to, language }: { to: string; language: string },
  write: () => Letter,
): Promise<void> {
  const { createTransport } = await import("nodemailer");
  const transport = createTransport({
    url: smtpUrl,
    connectionTimeout: 15_000,
    greetingTimeout: 15_000,
    socketTimeout: 60_000,
  });
  await transport.sendMail({
    from,
    to: { name: "", address: to },
    // So that an out-of-office reply is not sent back.
    headers: { "Auto-Submitted": "auto-generated" },
    ...inLanguage(language, () => render(write())),
  });
}
