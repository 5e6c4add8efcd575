import { ok } from "@taskloom/kit";
import type { Task } from "@taskloom/shared";
import { badUsage } from "../command.ts";
import { defineClientCommand, jsonFlag } from "../connection/client-command.ts";
import { taskHeading } from "../tasks/present.ts";
import { readValues, valueFlags } from "../tasks/read-values.ts";
import { readInput } from "../terminal/input.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { taskFlag } from "./task-flag.ts";

const idempotencyFlag = {
  value: "KEY",
  about: "Run again with the same key, the command changes nothing more",
} as const;

/** `taskloom task create` */
export const createCommand = defineClientCommand({
  name: "task create",
  about: "Create a task",
  flags: {
    project: { value: "KEY", required: true, about: "The project, such as ENG" },
    ...valueFlags,
    title: { ...valueFlags.title, required: true },
    "idempotency-key": idempotencyFlag,
    json: jsonFlag,
  },
  examples: [
    'taskloom task create --project ENG --title "Crash on save" --field severity=major',
    'git log -5 | taskloom task create --project ENG --title "Review these" --description -',
  ],
  async run(flags, session) {
    const { project, title, label: labels } = flags;
    const values = await readValues(flags, { project }, session);
    if (!values.ok) return values;
    const task = await session.client.tasks.create(
      { ...values.value, project, title, labels },
      { idempotencyKey: flags["idempotency-key"] },
    );
    if (task.ok) await report("Created", task.value, flags, session.terminal);
    return task;
  },
});

/** `taskloom task update` */
export const updateCommand = defineClientCommand({
  name: "task update",
  about: "Change what the flags name in a task. An empty value clears",
  flags: {
    task: taskFlag,
    ...valueFlags,
    "remove-label": { value: "NAME", many: true, about: "Remove a label. May be repeated" },
    archive: { about: "Archive the task" },
    unarchive: { about: "Bring the task back from the archive" },
    "if-version": { value: "NUMBER", about: "Fail if the task has been edited since this version" },
    "idempotency-key": idempotencyFlag,
    json: jsonFlag,
  },
  examples: [
    "taskloom task update ENG-12 --status in_progress --assignee me",
    'taskloom task update ENG-12 --due "" --field points=3 --remove-label triage',
  ],
  async run(flags, session) {
    const { task: ref, archive, unarchive, "if-version": version } = flags;
    if (archive && unarchive) return badUsage("Give --archive or --unarchive, not both.");
    if (version !== undefined && !/^[1-9]\d*$/.test(version))
      return badUsage("--if-version must be a task's version, such as 4.");
    const values = await readValues(flags, { task: ref }, session);
    if (!values.ok) return values;
    const patch = {
      ...values.value,
      addLabels: flags.label,
      removeLabels: flags["remove-label"],
      archived: archive ?? (unarchive && false),
    };
    if (Object.values(patch).every((value) => value === undefined))
      return badUsage('Name something to change. See "taskloom task update --help".');

    const task = await session.client.tasks.update(
      { ...patch, task: ref, version: version === undefined ? undefined : Number(version) },
      { idempotencyKey: flags["idempotency-key"] },
    );
    if (task.ok) await report("Updated", task.value, flags, session.terminal);
    return task;
  },
});

/** `taskloom task comment` */
export const commentCommand = defineClientCommand({
  name: "task comment",
  about: "Add a comment to a task",
  flags: {
    task: taskFlag,
    text: { value: "MARKDOWN", positional: true, about: "The comment. Default: standard input" },
    "idempotency-key": idempotencyFlag,
    json: jsonFlag,
  },
  examples: [
    'taskloom task comment ENG-12 "Fixed in 2.4.1"',
    "npm test 2>&1 | taskloom task comment ENG-12",
  ],
  async run({ task, text = "-", json, "idempotency-key": idempotencyKey }, { client, terminal }) {
    const body = text === "-" ? await readInput(terminal) : ok(text);
    if (!body.ok) return body;
    const comment = await client.comments.add({ task, body: body.value }, { idempotencyKey });
    if (!comment.ok) return comment;
    await (json ? terminal.printJson(comment.value) : terminal.print([`Commented on ${task}.`]));
    return ok();
  },
});

function report(
  verb: string,
  task: Task,
  { json }: { json: true | undefined },
  terminal: Terminal,
): Promise<void> {
  return json ? terminal.printJson(task) : terminal.print([[verb, " ", ...taskHeading(task)]]);
}
