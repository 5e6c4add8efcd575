import type { Destination, ImportProblem } from "@taskloom/importers";
import { err, TimeoutError, withTimeout, type Result } from "@taskloom/kit";
import { currentLocale, LIMITS, type PreviewImport } from "@taskloom/shared";
import { once } from "node:events";
import { extname, posix } from "node:path";
import { Worker } from "node:worker_threads";
import type { FileStore } from "../files/store.ts";
import type { ThreadInput } from "./import-thread.ts";
import { say } from "./messages.ts";
import type { PackedPlan } from "./packed-plan.ts";
import { tightenHeap } from "./tight-heap.ts";
import { uploadKey } from "./uploads.ts";

/** A plan, or why there is none. */
export type Reading = Result<
  PackedPlan,
  Omit<ImportProblem, "code"> & { code: ImportProblem["code"] | "not_found" }
>;

/** Beside this file: as source in a checkout, and as JavaScript in the bundle. */
const THREAD = new URL(`import-thread${extname(import.meta.filename)}`, import.meta.url);

/** Starting a thread takes longer than reading a small file, which a person tries again and again. */
const REUSE = { bytes: 1024 * 1024, ms: 15_000 };
let idle: { thread: Worker; timer: NodeJS.Timeout } | undefined;

/** A preview, the start and the job ask for the same plan, one after another. */
const REMEMBER_MS = 120_000;
let last: { occasion: string; reading: Reading; timer: NodeJS.Timeout } | undefined;

/** Ends when every reading that has been asked for has. */
let queue: Promise<unknown> = Promise.resolve();

/**
 * Reads an uploaded file. That can take seconds and several times the file's size, so it is done
 * in a thread, whose memory goes with it, and for one file at a time.
 */
export function readUpload(
  { files, workspaceId }: { files: FileStore; workspaceId: string },
  { upload, project, choices }: PreviewImport,
  destination: Destination,
  signal?: AbortSignal,
): Promise<Reading> {
  const locale = currentLocale();
  const reading = queue.then(async (): Promise<Reading> => {
    signal?.throwIfAborted();
    const key = uploadKey(workspaceId, upload);
    const size = await sizeOf(files, key);
    const input = { project, destination, choices, locale };
    const occasion = JSON.stringify([key, input]);
    if (size !== undefined && last?.occasion === occasion) return last.reading;
    const stream = size === undefined ? undefined : await files.read(key);
    if (size === undefined || !stream)
      return err({ code: "not_found", message: say.noUpload(), question: null });

    const read = await runThread({ ...input, bytes: await gather(stream, size) }, signal);
    clearTimeout(last?.timer);
    const timer = setTimeout(() => (last = undefined), REMEMBER_MS).unref();
    last = { occasion, reading: read, timer };
    return read;
  });
  // It must not hold on to the plan.
  const forget = (): void => undefined;
  queue = reading.then(forget, forget);
  return reading;
}

async function runThread(input: ThreadInput, signal: AbortSignal | undefined): Promise<Reading> {
  using _heap = tightenHeap();
  clearTimeout(idle?.timer);
  const thread =
    idle?.thread ??
    new Worker(THREAD, {
      resourceLimits: {
        maxOldGenerationSizeMb: LIMITS.importReadMegabytes,
        maxYoungGenerationSizeMb: 24,
      },
    });
  idle = undefined;
  const isSmall = input.bytes.byteLength <= REUSE.bytes;
  let isReusable = false;
  thread.postMessage(input, [input.bytes]);
  const tooLarge = (message: string): Reading =>
    err({ code: "too_large", message, question: null });
  try {
    const message: unknown[] = await withTimeout(
      once(thread, "message"),
      LIMITS.importReadSeconds * 1000,
      signal && { signal },
    );
    isReusable = isSmall;
    // The one kind of message that the thread sends.
    return message[0] as Reading;
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof TimeoutError) return tooLarge(say.tooSlow(LIMITS.importReadSeconds));
    if (error instanceof Error && "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY") {
      return tooLarge(say.tooHeavy(LIMITS.importReadMegabytes));
    }
    throw error;
  } finally {
    if (isReusable) keep(thread);
    else await thread.terminate();
  }
}

function keep(thread: Worker): void {
  const timer = setTimeout(() => {
    idle = undefined;
    void thread.terminate();
  }, REUSE.ms);
  idle = { thread, timer };
  thread.unref();
  timer.unref();
}

async function sizeOf(files: FileStore, key: string): Promise<number | undefined> {
  for await (const file of files.list(posix.dirname(key))) if (file.key === key) return file.size;
  return undefined;
}

/** Unlike joining the chunks, this never holds the file twice. */
async function gather(chunks: AsyncIterable<Uint8Array>, size: number): Promise<ArrayBuffer> {
  const bytes = new Uint8Array(size);
  let at = 0;
  for await (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes.buffer;
}
