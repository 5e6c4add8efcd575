import { afterEach, vi } from "vitest";
import { advanceJob, midnightJob } from "../src/schedule/jobs.ts";
import type { Api } from "./api.ts";
import { runJob } from "./jobs.ts";

/** Lets a file's tests set the clock and the time zone of the server, which is this process. */
export function calendarForFile(api: Api) {
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });

  /** Does what the clock starts at `instant`, on two servers at once. */
  async function tick(instant: string, slug: string) {
    vi.setSystemTime(instant);
    const { id } = await api.db.workspace.findUniqueOrThrow({ where: { slug } });
    await runJob(api, midnightJob);
    const where = { name: advanceJob.name, key: { startsWith: id } };
    for (const { data } of await api.db.jobRequest.findMany({ where })) {
      await Promise.all([runJob(api, advanceJob, data), runJob(api, advanceJob, data)]);
    }
    await api.db.jobRequest.deleteMany();
  }

  return {
    tick,
    setClock: (instant: string) => void vi.setSystemTime(instant),
    setServerZone: (zone: string) => void vi.stubEnv("TZ", zone),
  };
}
