import { err, ok } from "@taskloom/kit";
import { nearest, WorkspaceEvent } from "@taskloom/shared";
import { badUsage, failed } from "../command.ts";
import { defineClientCommand } from "../connection/client-command.ts";
import { describeEvent, projectsOfEvent } from "../events/describe-event.ts";

const TYPES: string[] = WorkspaceEvent.options.map((event) => event.shape.type.value);

/** `task` stands for every type that starts with `task.`. */
const isOfType = (type: string, wanted: string): boolean => `${type}.`.startsWith(`${wanted}.`);

/** `taskloom watch` */
export const watchCommand = defineClientCommand({
  name: "watch",
  about: "Print events as they happen, until Ctrl-C",
  flags: {
    project: { value: "KEY", about: "Only this project's events" },
    type: { value: "TYPE", many: true, about: "Such as task.created, or task. May be repeated" },
    after: { value: "SEQ", about: "Start after this event, or with 0 at the first. Default: now" },
    limit: { value: "COUNT", about: "Stop after printing this many" },
    json: { about: "Print each event as one line of JSON" },
  },
  examples: ["taskloom watch --project ENG", "taskloom watch --type task.created --json"],
  async run({ project: key, type: types, after, limit, json }, { client, terminal, url }) {
    if (after !== undefined && !/^\d{1,15}$/.test(after))
      return badUsage("--after must be an event's seq, such as 120.");
    if (limit !== undefined && !/^[1-9]\d*$/.test(limit))
      return badUsage("--limit must be a count.");
    const unknown = types?.find((wanted) => !TYPES.some((type) => isOfType(type, wanted)));
    if (unknown !== undefined) {
      const near = nearest(unknown, TYPES);
      return badUsage(`No event has the type "${unknown}".${near ? ` Did you mean ${near}?` : ""}`);
    }
    const project = key === undefined ? ok() : await client.projects.get({ project: key });
    if (!project.ok) return project;
    const isWanted = (event: WorkspaceEvent): boolean =>
      (types?.some((wanted) => isOfType(event.type, wanted)) ?? true) &&
      (!project.value || projectsOfEvent(event).includes(project.value.key));

    const signal = AbortSignal.any([terminal.closed, terminal.listenForStop()]);
    const start = after === undefined ? undefined : Number(after);
    let left = Number(limit ?? Infinity);
    let state: "starting" | "connected" | "reconnecting" = "starting";
    for await (const update of client.events.follow({ after: start, signal })) {
      switch (update.kind) {
        case "event":
          state = "connected";
          if (!isWanted(update.event)) break;
          await (json
            ? terminal.printJson(update.event)
            : terminal.print([describeEvent(update.event)]));
          left -= 1;
          if (left === 0) return ok();
          break;
        case "live":
          state = "connected";
          await terminal.warn([`Watching ${url}. Press Ctrl-C to stop.`]);
          break;
        case "reconnecting":
          // A server that was never reached is more likely a wrong address than an outage.
          if (state === "starting") return err(update.error);
          if (state === "connected") await terminal.warn([`${update.error.message} Reconnecting.`]);
          state = "reconnecting";
          break;
        case "resync":
          if (state === "starting") return failed(`The event log has no event ${start ?? 0}.`);
          await terminal.warn(["The event log has been replaced. Going on from now."]);
          break;
        case "failed":
          return err(update.error);
      }
    }
    return ok();
  },
});
