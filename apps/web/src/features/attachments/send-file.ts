import { attempt, err, ok, type Result } from "@taskloom/kit";
import { Attachment, currentLocale, Failure, failure, LIMITS } from "@taskloom/shared";
import type * as z from "zod";
import { callGate } from "@/api/call-gate.ts";
import { translate } from "@/i18n/translate.ts";

/** One file on its way to one task. Sent again with the same `key`, it is attached once. */
export interface Parcel {
  key: string;
  workspace: string;
  task: string;
  file: File;
}

interface SendOptions {
  signal: AbortSignal;
  onProgress: (share: number) => void;
}

/** What is said of a file past the limit, which is not worth sending. */
export function tooLarge(): Failure {
  const megabytes = LIMITS.attachmentBytes / 1024 / 1024;
  return failure("too_large", translate("attachments.tooLarge", { megabytes }));
}

/** Attaches a file to its task. */
export function sendFile(
  { key, workspace, task, file }: Parcel,
  options: SendOptions,
): Promise<Result<Attachment, Failure>> {
  if (file.size > LIMITS.attachmentBytes) return Promise.resolve(err(tooLarge()));
  const query = new URLSearchParams({ workspace, name: file.name });
  const path = `/tasks/${task}/attachments?${query.toString()}`;
  return sendBytes({ path, file, key, answer: Attachment }, options);
}

interface Posting<Answer> {
  path: string;
  file: File;
  key?: string;
  answer: z.ZodType<Answer>;
}

/** Posts a file to the API. */
export function sendBytes<Answer>(
  posting: Posting<Answer>,
  options: SendOptions,
): Promise<Result<Answer, Failure>> {
  return callGate.pass(() => post(posting, options));
}

/** `fetch` cannot say how much has been sent, so this is an `XMLHttpRequest`. */
function post<Answer>(
  { path, file, key, answer }: Posting<Answer>,
  { signal, onProgress }: SendOptions,
): Promise<Result<Answer, Failure>> {
  if (signal.aborted) return Promise.resolve(err(unanswered(0, signal)));

  const request = new XMLHttpRequest();
  request.open("POST", `/api/v1${path}`);
  if (key !== undefined) request.setRequestHeader("Idempotency-Key", key);
  request.setRequestHeader("Accept-Language", currentLocale());
  request.upload.addEventListener("progress", ({ loaded, total }) =>
    onProgress(loaded / (total || 1)),
  );
  signal.addEventListener("abort", () => request.abort());

  return new Promise((resolve) => {
    request.addEventListener("loadend", () => {
      const json = attempt((): unknown => JSON.parse(request.responseText));
      const body = json.ok ? json.value : undefined;
      const made = answer.safeParse(body);
      resolve(
        made.success
          ? ok(made.data)
          : err(Failure.safeParse(body).data ?? unanswered(request.status, signal)),
      );
    });
    request.send(file);
  });
}

function unanswered(status: number, signal: AbortSignal): Failure {
  if (signal.aborted) return failure("invalid", translate("attachments.cancelled"));
  if (status === 413) return failure("too_large", translate("attachments.proxyLimit"));
  return failure("unavailable", translate("attachments.unanswered"));
}
