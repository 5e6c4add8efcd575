import { measureBacklog, type Feed } from "@taskloom/api";
import type { Database } from "@taskloom/db";
import { attemptAsync, withTimeout } from "@taskloom/kit";
import type { RequestListener } from "node:http";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { sendText } from "../http/respond.ts";
import type { Answered } from "../http/router.ts";

/** Well inside the ten seconds that Prometheus waits. */
const READ_LIMIT_MS = 3000;

/** What this server measures, in Prometheus's terms. */
export interface Metrics {
  readonly record: (answered: Answered) => void;
  readonly handle: RequestListener;
}

/** No label holds a workspace, a person or a path, so the number of series does not grow. */
export function createMetrics({ db, feed }: { db: Database; feed: Feed }): Metrics {
  const register = new Registry();
  const registers = [register];
  collectDefaultMetrics({ register });
  const gauge = (name: string, help: string): Gauge =>
    new Gauge({ name: `taskloom_${name}`, help, registers });

  const requests = new Histogram({
    name: "taskloom_http_request_duration_seconds",
    help: "The time from a request to the end of its answer.",
    labelNames: ["method", "route", "status"],
    registers,
  });
  const streams = gauge("open_streams", "Live streams that this server holds open.");
  const databaseUp = gauge("database_up", "1 if the database answers this server.");
  const dueJobs = gauge("due_jobs", "Jobs whose time has come and that no server has taken.");
  const unread = gauge("unread_events", "Events that the slowest reader has yet to handle.");

  async function scrape(): Promise<string> {
    const backlog = await attemptAsync(() => withTimeout(measureBacklog(db), READ_LIMIT_MS));
    streams.set(feed.countStreams());
    databaseUp.set(Number(backlog.ok));
    dueJobs.set(backlog.ok ? backlog.value.dueJobs : NaN);
    unread.set(backlog.ok ? backlog.value.unreadEvents : NaN);
    return register.metrics();
  }

  return {
    record({ method, route, status, durationMs }) {
      requests.observe({ method, route, status }, durationMs / 1000);
    },
    handle(request, response) {
      if (request.url?.split("?")[0] !== "/metrics") {
        sendText(response, 404, "Metrics are at /metrics.");
        return;
      }
      scrape().then(
        (text) => response.writeHead(200, { "content-type": register.contentType }).end(text),
        () => sendText(response, 500, "The metrics could not be collected."),
      );
    },
  };
}
