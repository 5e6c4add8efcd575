import type { Feed } from "@taskloom/api";
import type { Database } from "@taskloom/db";
import { listen } from "../http/listener.ts";
import type { Settings } from "../settings.ts";
import type { Metrics } from "./metrics.ts";

/**
 * Serves metrics if the settings ask for them, and otherwise loads nothing. They have a port of
 * their own, so that a proxy does not publish them and each server can be asked for its own.
 */
export async function serveMetrics(
  { metricsPort: port, metricsHost: host = "127.0.0.1" }: Settings,
  services: { db: Database; feed: Feed },
): Promise<(Pick<Metrics, "record"> & Disposable) | undefined> {
  if (port === undefined) return undefined;
  const { createMetrics } = await import("./metrics.ts");
  const listener = await listen(
    { host, port },
    { host: "TASKLOOM_METRICS_HOST", port: "TASKLOOM_METRICS_PORT" },
  );
  const { record, handle } = createMetrics(services);
  listener.serve(handle);
  return { record, [Symbol.dispose]: () => listener[Symbol.dispose]() };
}
