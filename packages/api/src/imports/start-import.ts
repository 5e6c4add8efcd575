import { ok, omit } from "@taskloom/kit";
import { currentLocale, type Import, type StartImport } from "@taskloom/shared";
import type { Services } from "../core/context.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { MemberContext } from "../core/procedures.ts";
import { enqueue } from "../jobs/enqueue.ts";
import type { Work } from "../write/work.ts";
import { examineUpload, refusalOf } from "./destination.ts";
import { findImport, presentImport } from "./find-imports.ts";
import { importJob, queueKey } from "./import-job.ts";
import { say } from "./messages.ts";
import type { PackedPlan } from "./packed-plan.ts";

/** Queues an import. The file is read first, so that one which is refused leaves no trace. */
export async function startImport(
  ctx: Services & MemberContext,
  input: StartImport,
  signal: AbortSignal | undefined,
): Promise<Outcome<Import>> {
  // A request that is sent again may come after the import has ended and its file has gone.
  const started = await findImport(ctx.scope, input.upload);
  if (started.ok) {
    const { project } = started.value;
    return project === input.project ? started : refuse("conflict", say.alreadyStarted(project));
  }
  const examined = await examineUpload(ctx, input, signal);
  if (!examined.ok) return examined;
  const { reading } = examined.value;
  if (!reading.ok) return refusalOf(reading);
  return ok(await ctx.write((work, given) => queueImport(work, given, reading.value), input));
}

async function queueImport(
  work: Work,
  input: StartImport,
  { format, total, skipped }: PackedPlan,
): Promise<Outcome<Import>> {
  const { db, workspaceId, actor, now } = work;
  const { upload: id, project, fileName } = input;
  const rival = await findImport(work, id);
  if (rival.ok) return refuse("conflict", say.alreadyStarted(rival.value.project));

  const row = await db.import.create({
    data: {
      workspaceId,
      id,
      project,
      fileName,
      format,
      total,
      skipped,
      request: omit(input, ["fileName"]),
      language: currentLocale(),
      starterId: actor.id,
      createdAt: now,
    },
    include: { starter: true },
  });
  await enqueue(db, importJob, { workspaceId, project }, { key: queueKey(row) });
  const queued = presentImport(row);
  work.record({ type: "import.started", data: { import: queued } });
  return ok(queued);
}
