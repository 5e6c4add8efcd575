import type { Job, JobServices } from "./define.ts";
import { runReaders } from "./readers.ts";
import { registry, type Registry } from "./registry.ts";
import { runWorker } from "./worker.ts";

interface JobsOptions {
  services: JobServices;
  databaseUrl: string;
  onError: (error: unknown) => void;
  /** Jobs that depend on how this server is set up. */
  moreJobs?: readonly Job[];
}

/**
 * Runs jobs and readers until it is disposed. It returns at once and starts in the background:
 * what is asked for meanwhile waits in the database.
 */
export function startJobs(
  { services, databaseUrl, onError, moreJobs = [] }: JobsOptions,
  { jobs, readers }: Registry = registry,
): AsyncDisposable {
  const stop = new AbortController();
  const options = { databaseUrl, signal: stop.signal, onError };
  const ended = Promise.all([
    runWorker(services, [...jobs, ...moreJobs], options).catch(onError),
    runReaders(services, readers, options),
  ]);
  return {
    async [Symbol.asyncDispose]() {
      stop.abort();
      await ended;
    },
  };
}
