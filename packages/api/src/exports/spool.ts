import { attemptAsync, type Result } from "@taskloom/kit";
import { randomUUID } from "node:crypto";
import { open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

const CHUNK_BYTES = 64 * 1024;

/**
 * Gives what `produce` writes, by way of a temporary file. Each side goes at its own pace, so a slow
 * reader costs disk, and neither memory nor whatever `produce` holds. A failure of `produce` is
 * thrown to the reader, and once the reader has left, `write` throws.
 */
export async function* spool(
  produce: (write: (text: string) => Promise<void>) => Promise<void>,
): AsyncGenerator<Uint8Array> {
  const name = path.join(tmpdir(), `taskloom-${randomUUID()}`);
  await using file = await open(name, "ax+", 0o600);
  // With no name it is gone when it is closed, even by a crash.
  await unlink(name);

  const left = new AbortController();
  const state: { size: number; end?: Result<void, unknown>; wake?: () => void } = { size: 0 };
  const producing = attemptAsync(() =>
    produce(async (text) => {
      left.signal.throwIfAborted();
      await file.appendFile(text);
      state.size += Buffer.byteLength(text);
      state.wake?.();
    }),
  ).then((end) => {
    state.end = end;
    state.wake?.();
  });

  try {
    for (let at = 0; !state.end?.ok || at < state.size;) {
      if (state.end?.ok === false) throw state.end.error;
      const length = Math.min(CHUNK_BYTES, state.size - at);
      if (length === 0) {
        await new Promise<void>((resolve) => (state.wake = resolve));
        continue;
      }
      const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, at);
      at += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    left.abort();
    await producing;
  }
}
