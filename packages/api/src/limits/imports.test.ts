import { LIMITS } from "@taskloom/shared";
import { Worker } from "node:worker_threads";
import { afterEach, expect, vi } from "vitest";
import { refusal } from "../../test/clients.ts";
import { limit } from "../../test/limits.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const { owner } = await newTeam(api);
afterEach(() => void vi.restoreAllMocks());

async function preview(file) {
  const upload = (await owner.rest("POST", "/imports/uploads", file)).body.id;
  return owner.trpc.imports.preview.mutate({ upload, project: "ENG" });
}
const SMALL = "Title\nOne\n";

limit("Reading a file to import", async (max) => {
  /** Reads a file on a clock that jumps by `ms` once the thread has been given it. */
  async function readAfter(ms) {
    const { postMessage } = Worker.prototype;
    using _post = vi.spyOn(Worker.prototype, "postMessage").mockImplementation(function (
      ...message
    ) {
      postMessage.apply(this, message);
      vi.useFakeTimers({ toFake: ["setTimeout"] });
      queueMicrotask(() => vi.advanceTimersByTime(ms).useRealTimers());
    });
    return await preview(SMALL);
  }
  expect((await readAfter(max * 1000 - 1)).tasks).toHaveLength(1);
  expect(await refusal(readAfter(max * 1000))).toMatchObject({
    code: "too_large",
    message: expect.stringContaining(String(max)),
  });
});

limit("Heap for reading a file to import", async (max) => {
  expect(LIMITS.importReadMegabytes * 2 ** 20).toBe(max);
  // A file of over 1 MB ends the thread that was kept, so that the next one has the lower limit.
  await preview(SMALL.padEnd(1_100_000));
  vi.spyOn(LIMITS, "importReadMegabytes", "get").mockReturnValue(64);
  expect((await preview(SMALL)).tasks).toHaveLength(1);
  expect(await refusal(preview(`Title\n${"A task\n".repeat(400_000)}`))).toMatchObject({
    code: "too_large",
    message: expect.stringContaining("64"),
  });
  vi.restoreAllMocks();
  expect((await preview(SMALL)).tasks).toHaveLength(1);
});
