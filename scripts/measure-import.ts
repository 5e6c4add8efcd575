// Measures imports through the built command: `node scripts/measure-import.ts`, after `pnpm build`.
// Each case gets a server and a built-in database of its own. It reads /proc, so it needs Linux.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

const CLI = path.resolve(import.meta.dirname, "../apps/cli/dist/main.js");
const TICKS_PER_SECOND = 100;
const STATUSES = ["To Do", "In Progress", "In Review", "Done"];

/** Text that differs with `seed`, from a vocabulary of some thousand words. */
function words(seed: number, count: number): string {
  const word = (at: number): string =>
    (50_000 + ((seed * 7_919 + at * at * 31) % 5_003)).toString(36);
  return Array.from({ length: count }, (_, at) => word(at)).join(" ");
}

/** A quarter of the rows are done and have a comment. A tenth have a parent, and as many a link. */
function jira(rows: number): string {
  const head =
    "Issue key,Summary,Description,Status,Priority,Assignee,Labels,Created,Resolved," +
    "Custom field (Points),Comment,Parent,Outward issue link (Blocks)";
  const row = (n: number): unknown[] => [
    `OLD-${n}`,
    words(n, 6),
    words(n + 1, 30),
    STATUSES[n % 4],
    "High",
    `Person ${n % 20}`,
    `label-${n % 30}`,
    "22/Sep/25 9:26 AM",
    n % 4 === 3 ? "25/Sep/25 4:00 PM" : "",
    n % 13,
    n % 4 === 3 ? `23/Sep/25 1:05 PM;Person 1;${words(n + 2, 15)}` : "",
    n % 10 === 5 ? `OLD-${n - 1}` : "",
    n % 10 === 7 ? `OLD-${n - 1}` : "",
  ];
  return [head, ...Array.from({ length: rows }, (_, at) => row(at + 1).join())].join("\n");
}

/** Each card has a description, a checklist and two comments. One ✓ doubles the text's size in memory. */
function trello(megabytes: number): string {
  const lists = STATUSES.map((name, at) => ({ id: `l${at}`, name, pos: at }));
  const board: Record<"cards" | "checklists" | "actions", object[]> = {
    cards: [],
    checklists: [],
    actions: [],
  };
  for (let n = 1, size = 0; size < megabytes * 2 ** 20; n++) {
    const id = `c${n}`;
    const card = {
      id,
      idShort: n,
      name: words(n, 6),
      desc: words(n + 1, 250),
      idList: `l${n % 4}`,
      pos: n,
    };
    const checkItems = [1, 2, 3].map((pos) => ({
      name: words(n + pos, 5),
      state: "complete",
      pos,
    }));
    const checklist = { id: `k${n}`, idCard: id, name: "Steps", pos: 1, checkItems };
    const actions = [1, 2].map((at) => ({
      id: `a${n}-${at}`,
      type: "commentCard",
      date: "2026-02-02T10:00:00.000Z",
      data: { text: words(n + at, 60), card: { id } },
      memberCreator: { id: `m${n % 20}`, fullName: `Person ${n % 20}` },
    }));
    board.cards.push(card);
    board.checklists.push(checklist);
    board.actions.push(...actions);
    size += JSON.stringify([card, checklist, ...actions]).length;
  }
  return JSON.stringify({ name: "Board ✓", lists, ...board });
}

/** The CPU time of a process and of the children that it has waited for, or with `all`, of all. */
function cpuSeconds(pid: string, { all = false } = {}): number {
  const read = (file: string): string => readFileSync(`/proc/${pid}/${file}`, "utf8");
  const ticks = read("stat").replace(/.*\) /, "").split(" ").slice(11, 15).map(Number);
  const children = all ? read(`task/${pid}/children`).split(" ").filter(Boolean) : [];
  const own = ticks.reduce((sum, each) => sum + each) / TICKS_PER_SECOND;
  return children.reduce((sum, child) => sum + cpuSeconds(child), own);
}

async function measure(name: string, content: string): Promise<object> {
  const data = mkdtempSync(path.join(tmpdir(), "taskloom-measure-"));
  const server = spawn(process.execPath, [CLI, "serve", "--port", "0", "--data", data], {
    env: { ...process.env, DATABASE_URL: undefined },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(server, "close");
  try {
    const url = await new Promise<string>((resolve, reject) => {
      server.stdout.on("data", (text) => {
        const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(text)) ?? [];
        if (found) resolve(found);
      });
      server.on("close", () => reject(new Error("The server did not start")));
    });
    const run = async (...args: string[]): Promise<string> =>
      (await promisify(execFile)(process.execPath, [CLI, ...args, "--json"])).stdout;
    const owner = "admin create-user --email ana@example.com --workspace acme --role owner";
    const token =
      /"token": ?"(.*?)"/.exec(await run(...owner.split(" "), "--data", data))?.[1] ?? "";
    const file = path.join(data, "input");
    writeFileSync(file, content);

    const pid = String(server.pid);
    const postgres =
      readFileSync(path.join(data, "postgres/postmaster.pid"), "utf8").split("\n")[0] ?? "";
    const now = (): number[] => [
      performance.now() / 1000,
      cpuSeconds(pid),
      cpuSeconds(postgres, { all: true }),
    ];
    const before = now();
    const result = await run("import", file, "--project", "BIG", "--url", url, "--token", token);
    const [seconds, serverCpu, databaseCpu] = now().map((value, at) =>
      Number((value - (before[at] ?? 0)).toFixed(1)),
    );
    const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1];
    const created = Number(/"created":(\d+)/.exec(result)?.[1]);
    return {
      name,
      created,
      seconds,
      serverCpu,
      databaseCpu,
      peakMiB: Math.round(Number(peak) / 1024),
    };
  } finally {
    server.kill();
    await closed;
    rmSync(data, { recursive: true });
  }
}

const CASES = {
  "jira-10000": () => jira(10_000),
  "jira-100000": () => jira(100_000),
  "trello-100mb": () => trello(100),
};
const wanted = process.argv.slice(2);
for (const [name, make] of Object.entries(CASES)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.log(JSON.stringify(await measure(name, make())));
}
