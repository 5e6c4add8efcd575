import type { Answer, ClientError } from "@taskloom/client";
import { attemptAsync, sleep, type Result } from "@taskloom/kit";
import { importProgress, isFinished, type Import, type ImportReport } from "@taskloom/shared";
import { failed } from "../command.ts";
import type { Session, Setback } from "../connection/client-command.ts";

const POLL_MS = { first: 100, last: 500 };
/** How long a server may be away, as for an upgrade, before the command stops waiting for it. */
const ABSENCE_MS = 10 * 60_000;
const BAR_WIDTH = 24;

/** Waits for the end of an import, across restarts of the server. Ctrl-C ends only the wait. */
export async function followImport(
  { client, terminal }: Session,
  started: Import,
  { quiet }: { quiet: boolean },
): Promise<Result<ImportReport, Setback>> {
  const signal = terminal.listenForStop();
  const { stderr } = terminal;
  let shown = "";
  /** A terminal's line is drawn over. A log gets a new one for each tenth, unless it is for JSON. */
  function show(line: string, step = line): void {
    if (stderr.isTTY) stderr.write(`\r${line.slice(0, (stderr.columns ?? 80) - 1)}\x1b[K`);
    else if (!quiet && step !== shown && line !== "") stderr.write(`${line}\n`);
    shown = step;
  }

  let pause = POLL_MS.first;
  const wait = (): Promise<unknown> => {
    pause = Math.min(pause * 1.2, POLL_MS.last);
    return attemptAsync(() => sleep(pause, { signal }));
  };
  async function ask<T>(call: () => Promise<Answer<T>>): Promise<Answer<T>> {
    const deadline = Date.now() + ABSENCE_MS;
    for (;;) {
      const answer = await call();
      if (answer.ok || !isAway(answer.error) || Date.now() > deadline) return answer;
      show("Waiting for the server");
      await wait();
    }
  }

  const one = { import: started.id };
  let answer: Answer<Import> = { ok: true, value: started };
  while (answer.ok && !isFinished(answer.value)) {
    const { state, stored, total } = answer.value;
    const part = importProgress(answer.value);
    const bar = "#".repeat(Math.floor(part * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
    const doing =
      state === "queued" ? "starting" : stored < total ? `${stored} of ${total} tasks` : "linking";
    show(`[${bar}] ${Math.floor(part * 100)}% ${doing}`, String(Math.floor(part * 10)));
    await wait();
    answer = await ask(() => client.imports.get(one, { signal }));
  }
  const report = answer.ok ? await ask(() => client.imports.report(one, { signal })) : answer;
  show("");
  if (report.ok || !(signal.aborted || isAway(report.error))) return report;
  const cause = signal.aborted ? "Stopped waiting." : report.error.message;
  return failed(`${cause} The server goes on with the import ${started.id}.`);
}

function isAway({ kind }: ClientError): boolean {
  return kind === "network" || kind === "timeout" || kind === "server" || kind === "rate_limit";
}
