import type { Result } from "@taskloom/kit";
import type { Attachment, Failure } from "@taskloom/shared";
import { callGate } from "@/api/call-gate.ts";
import { type Parcel, sendFile } from "./send-file.ts";
import { type RunningUpload, useUploadStore } from "./upload-store.ts";

/** A browser gives a host six connections, and the rest of the page needs some. */
const AT_ONCE = 3;
const sending = new Set<Promise<unknown>>();

function change(next: (uploads: RunningUpload[]) => RunningUpload[]): void {
  useUploadStore.setState(({ uploads }) => ({ uploads: next(uploads) }));
}

// Or the browser would ask whether to leave a page that can no longer do anything.
callGate.ended.addEventListener("abort", () => {
  for (const { cancel } of useUploadStore.getState().uploads) cancel();
});

/** Uploads a file when its turn comes, and lists it meanwhile. `signal` tells a cancel from a failure. */
export async function runUpload(
  parcel: Parcel,
): Promise<{ result: Result<Attachment, Failure>; signal: AbortSignal }> {
  const stop = new AbortController();
  const { signal } = stop;
  const forget = () => change((uploads) => uploads.filter(({ key }) => key !== parcel.key));
  const onProgress = (share: number) =>
    change((uploads) =>
      uploads.map((each) => (each.key === parcel.key ? { ...each, share } : each)),
    );
  const warn = (event: Event) => event.preventDefault();

  signal.addEventListener("abort", forget);
  change((uploads) => [...uploads, { ...parcel, share: 0, cancel: () => stop.abort() }]);
  window.addEventListener("beforeunload", warn, { signal });
  while (sending.size >= AT_ONCE) await Promise.race(sending);
  const sent = sendFile(parcel, { signal, onProgress });
  sending.add(sent);
  const result = await sent;
  sending.delete(sent);
  window.removeEventListener("beforeunload", warn);
  forget();
  return { result, signal };
}
