import { openAsBlob } from "node:fs";
import { access, constants, stat } from "node:fs/promises";
import path from "node:path";
import { attemptAsync, err, ok, omit, type Result } from "@taskloom/kit";
import {
  LIMITS,
  ProjectKey,
  type Import,
  type ImportPreview,
  type StartImport,
} from "@taskloom/shared";
import { badUsage, failed, type Problem } from "../command.ts";
import {
  defineClientCommand,
  jsonFlag,
  type Session,
  type Setback,
} from "../connection/client-command.ts";
import { cannot } from "../file-errors.ts";
import { choiceFlags, flagFor, readChoices } from "../imports/choices.ts";
import { followImport } from "../imports/follow.ts";
import { describeOutline, describeResult, resultOf } from "../imports/present.ts";

/** The server reads the whole file before it answers, after any that are ahead of it. */
const PATIENT = { timeoutMs: Infinity };

/** `taskloom import` */
export const importCommand = defineClientCommand({
  name: "import",
  about: "Import tasks from another tracker's export, or from a spreadsheet",
  flags: {
    file: {
      value: "FILE",
      positional: true,
      required: true,
      about: "A CSV, TSV, xlsx or JSON file",
    },
    project: { value: "KEY", required: true, about: "The project. It is made if it is missing" },
    name: {
      value: "NAME",
      about: "The name of a project that is made. Default: as in the file, or its key",
    },
    "time-zone": { value: "ZONE", about: "The time zone of a project that is made. Default: UTC" },
    "dry-run": { about: "Say what would happen, and change nothing" },
    ...choiceFlags,
    json: jsonFlag,
  },
  examples: [
    "taskloom import jira.csv --project PAY",
    "taskloom import plan.xlsx --project OPS --sheet Tasks --dry-run",
    'taskloom import tasks.csv --project OPS --date-order day-first --column "Who=assignee"',
  ],
  async run(values, session) {
    const { client, terminal } = session;
    const project = ProjectKey.safeParse(values.project).data;
    if (!project)
      return badUsage("--project takes a letter and up to nine more letters or digits.");
    const choices = readChoices(values);
    if (!choices.ok) return choices;
    const file = await openFile(values.file);
    if (!file.ok) return file;

    const uploaded = await client.imports.upload({ file: file.value });
    if (!uploaded.ok) return uploaded;
    const upload = uploaded.value.id;
    const request = {
      upload,
      project,
      choices: choices.value,
      projectName: values.name,
      timeZone: values["time-zone"],
    };

    if (values["dry-run"]) {
      const preview = await client.imports.preview(request, PATIENT);
      await client.imports.discard({ upload });
      if (!preview.ok) return refused(preview.error);
      if (preview.value.state === "question") return unanswered(preview.value);
      const outline = preview.value;
      if (values.json) await terminal.printJson(resultOf(outline));
      else await terminal.print(describeOutline(outline));
      return ok();
    }

    const started = await start(session, { ...request, fileName: path.basename(values.file) });
    if (!started.ok) {
      await client.imports.discard({ upload });
      return started;
    }
    const report = await followImport(session, started.value, { quiet: values.json === true });
    if (!report.ok) return report;
    const { state, error } = report.value;
    if (values.json) await terminal.printJson(resultOf(report.value));
    else await terminal.print(describeResult(report.value));
    if (state === "done") return ok();
    return failed(error ?? "The import was canceled. Import the file again to bring in the rest.");
  },
});

async function openFile(file: string): Promise<Result<Blob, Problem>> {
  const found = await attemptAsync(() => access(file, constants.R_OK).then(() => stat(file)));
  if (!found.ok) return cannot("read", file, found.error);
  if (!found.value.isFile()) return failed(`Cannot read ${file}: it is not a file.`);
  if (found.value.size > LIMITS.importBytes) {
    return failed(`A file to import can have at most ${LIMITS.importBytes / 1024 / 1024} MB.`);
  }
  return ok(await openAsBlob(file));
}

async function start({ client }: Session, input: StartImport): Promise<Result<Import, Setback>> {
  const request = omit(input, ["fileName"]);
  const started = await client.imports.start(input, PATIENT);
  if (started.ok) return started;
  const isChoice = "issues" in started.error && started.error.issues[0]?.path[0] === "choices";
  // Only a preview gives the answers that the question can have.
  const preview = isChoice ? await client.imports.preview(request, PATIENT) : undefined;
  return preview?.ok && preview.value.state === "question"
    ? unanswered(preview.value)
    : refused(started.error);
}

/** A file that cannot be read is a failure, where a refused value is bad usage. */
function refused(error: Setback): Result<never, Setback> {
  const isOfFile = "issues" in error && error.code === "invalid" && error.issues.length === 0;
  return isOfFile ? failed(error.message) : err(error);
}

function unanswered({
  message,
  question,
}: Extract<ImportPreview, { state: "question" }>): Result<never, Problem> {
  return failed(`${message} Pass ${flagFor(question)}.`);
}
