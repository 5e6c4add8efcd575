import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { PassThrough } from "node:stream";
import { apiForFile, newTeam } from "@taskloom/api/testing";
import { lose, startProxy } from "@taskloom/client/testing";
import { CASE_FIELDS, FIELD_CASES, goodValues } from "@taskloom/shared/testing";
import stringWidth from "string-width";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { run, start } from "../test/run.ts";

const api = await apiForFile();
const team = await newTeam(api);
const { token, email, rest } = team.owner;
const env = { TASKLOOM_URL: api.url, TASKLOOM_TOKEN: token };
const folder = await mkdtemp(path.join(tmpdir(), "taskloom-cli-"));
afterAll(() => rm(folder, { recursive: true }));

/** Words split at spaces, then arguments that are taken whole. */
const words = (line: string, more: string[] = []) => [...line.split(" "), ...more];
const cli = (line: string, more?: string[], options = {}) =>
  run(words(line, more), { env, ...options });
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

async function json(line: string, more: string[] = [], options = {}) {
  const { status, stdout, stderr } = await cli(line, [...more, "--json"], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

async function newProject(key: string, fields = []) {
  await rest("POST", "/projects", { key, name: key });
  for (const field of fields) await rest("POST", `/projects/${key}/fields`, field);
}

await newProject("CASE", CASE_FIELDS);
const good = goodValues(email);
const createCase = `task create --project CASE --title A --fields-json ${JSON.stringify(good)}`;

describe("custom fields", () => {
  test.each(FIELD_CASES)(
    "$key = $value",
    async ({ key, value, typed, stored = value, message }) => {
      // A choice is typed as itself. Other values without `typed` are wrong only as JSON.
      const isChoice = ["severity", "billable", "reviewer"].includes(key) || Array.isArray(value);
      const text = typed ?? (isChoice ? String(value ?? "") : undefined);
      const given =
        text === undefined
          ? ["--fields-json", JSON.stringify({ ...good, [key]: value })]
          : ["--field", `${key}=${text}`];
      const { status, stdout, stderr } = await cli(createCase, [...given, "--json"]);
      expect([status, JSON.parse(stdout || stderr)]).toMatchObject(
        message
          ? [2, { code: "invalid", issues: [{ path: ["fields", key], message }] }]
          : [0, { fields: { ...good, [key]: stored } }],
      );
    },
  );

  test("a person and a day are typed as for --assignee and --due", async () => {
    vi.setSystemTime("2026-03-12T12:00:00");
    onTestFinished(() => void vi.useRealTimers());
    const task = await json(`${createCase} --field reviewer=me --field launch=today+1w`);
    expect(task.fields).toMatchObject({ reviewer: email, launch: "2026-03-19" });
  });

  test("an update takes labels of options and repeats, and leaves the rest", async () => {
    const { key } = await json(createCase);
    const task = await json(`task update ${key} --field areas=Critical --field areas=major`);
    expect(task.fields).toEqual({ ...good, areas: ["major", "critical"] });
    expect((await cli(`task show ${key}`)).stdout).toMatch(/^Budget +12\.50 EUR$/m);
  });
});

test("a task is made, changed, commented on and shown", async () => {
  const parent = await team.task();
  await rest("POST", "/projects/ENG/cycles", {});
  const made = await json(
    `task create --project eng --title Crash --description - --assignee me --label a --label b --due 2031-03-12 --priority high --estimate 2.5 --parent ${parent.key} --cycle current`,
    [],
    { stdin: "# 步骤\n\n    code\n" },
  );
  expect(made).toMatchObject({
    description: "# 步骤\n\n    code",
    assignee: email,
    labels: ["a", "b"],
    priority: "high",
    estimate: 2.5,
    parent: parent.key,
    cycle: 1,
  });

  const { key } = made;
  const update = `task update ${key} --status done --due= --assignee none --remove-label a --label c`;
  expect(await cli(update)).toEqual({ status: 0, stdout: `Updated ${key} Crash\n`, stderr: "" });
  await cli(`task comment ${key} First`);
  await cli(`task comment ${key}`, [], { stdin: "Second\n" });
  expect(await json(`task show ${key}`)).toMatchObject({
    ...{ status: "done", due: null, assignee: null, labels: ["b", "c"], priority: "high" },
    comments: [{ body: "First" }, { body: "Second" }],
  });
  const { stdout } = await cli(`task show ${key}`);
  expect(stdout).toMatch(/^Labels +b, c\n[^]*^ {2}# 步骤\n[^]*^ {2}Second\n$/m);
});

test.for([
  ["task show ENG-999", 1, "ENG-999"],
  ["task show", 2, "Missing TASK"],
  ["task list --filter status:tood", 2, "Did you mean todo?"],
  ["task list --limit 0", 2, "--limit must be"],
  ["task list --token unknown", 1, "taskloom login"],
  ["task list --url nowhere", 2, "The URL must be"],
  ["task update ENG-1", 2, "Name something to change"],
  ["task update ENG-1 --priority hgih --due soon", 2, /^priority: .*\ndue: .*\n$/],
  ["task update ENG-1 --status nope --json", 2, '"message":"status: Must be one of'],
  ["task update ENG-1 --title New --if-version 99", 1, "version"],
  [`${createCase} --field severty=minor`, 2, 'Did you mean "severity"?'],
  [`${createCase} --field budget=1.234`, 2, "an amount in EUR, such as 12.00"],
  [`${createCase} --field points`, 2, "KEY=VALUE"],
  [`${createCase} --field points=1 --field points=2`, 2, "given twice"],
  ["task comment ENG-1", 2, "body: This is required."],
  ["watch --type task.craeted", 2, "Did you mean task.created?"],
  ["watch --after 999999", 1, "no event 999999"],
])("`%s` ends with status %i", async ([line, status, message]) => {
  await team.task();
  const ended = await cli(line);
  expect(ended).toMatchObject({ status, stdout: "" });
  expect(ended.stderr).toMatch(message);
});

test("standard input that is too long, or is not text, is refused", async () => {
  const refusal = async (stdin) => (await cli("task comment ENG-1", [], { stdin })).stderr;
  expect(await refusal("x".repeat(800_001))).toContain("over 200,000 characters");
  expect(await refusal(Buffer.from([0xff]))).toContain("not UTF-8");
});

describe("the table", async () => {
  await newProject("WIDE");
  const values = { project: "WIDE", priority: "urgent", assignee: email, due: "2031-03-12" };
  await team.task({ ...values, title: "修复登录页面👩‍👩‍👧".repeat(8) });
  await team.task({ project: "WIDE", title: "Short", status: "in_progress" });
  const list = async (options, more = []) =>
    (await cli("task list --project WIDE", more, options)).stdout;
  const plain = { ...env, NO_COLOR: "1" };

  test.for([
    [120, "KEY STATUS PRIORITY ASSIGNEE DUE TITLE"],
    [70, "KEY STATUS ASSIGNEE TITLE"],
    [30, "KEY TITLE"],
  ])("it fits %i columns", async ([columns, titles]) => {
    const [head, ...rows] = (await list({ columns, env: plain })).trimEnd().split("\n");
    expect(head.replace(/ +/g, " ")).toBe(titles);
    expect(rows[0]).toMatch(/…$/);
    expect(columns - stringWidth(rows[0])).toBeOneOf([0, 1]);
    expect(rows[1].indexOf("Short")).toBe(head.indexOf("TITLE"));
  });

  test("only a terminal gets colour, and a pipe gets whole titles", async () => {
    expect(await list({ columns: 80 })).toContain("\x1b[36mWIDE-1");
    expect(await list({ columns: 80, env: plain })).not.toContain("\x1b");
    expect(await list({})).toMatch(/(修复登录页面\S+){8}\n/);
    expect(await list({})).not.toContain("\x1b");
  });

  test("a list that is cut short says so", async () => {
    const { stdout, stderr } = await cli("task list --project WIDE --limit 1 --order desc --json");
    expect(JSON.parse(stdout)).toMatchObject([{ title: "Short" }]);
    expect(stderr).toContain("the first 1");
  });
});

test("no control character or direction override reaches the terminal", async () => {
  const nasty = "a\x1b]0;b\x07\x9b2J\r\x7f\u202ec\u2066\u2028\nKEY-1 d";
  await newProject("BAD", [
    { key: "pick", name: nasty, type: "select", options: [{ value: nasty }] },
  ]);
  const { seq } = (await team.events()).at(-1);
  const values = { title: nasty, description: nasty, labels: [nasty], fields: { pick: nasty } };
  await team.task({ project: "BAD", ...values });

  for (const line of [
    "task list --project BAD",
    "task show BAD-1",
    "task update BAD-1 --priority low",
    "task update BAD-1 --field pick=other",
    `watch --after ${seq} --project BAD --limit 2`,
  ]) {
    for (const more of [[], ["--json"]]) {
      const { stdout, stderr } = await cli(line, more);
      expect(stdout + stderr, line).toContain("KEY-1 d");
      expect(stdout + stderr, line).not.toMatch(/^KEY-1|(?!\n)[\p{Cc}\p{Bidi_Control}\u2028]/mu);
    }
  }
  expect(await json("task show BAD-1")).toMatchObject(values);
});

describe("watch", () => {
  async function watch(line: string, url = api.url) {
    const watching = start(words(line), { env: { ...env, TASKLOOM_URL: url } });
    await eventually(() => expect(watching.output.stderr).toContain("Watching"));
    return watching;
  }

  test("it prints the events asked for, across a drop, until Ctrl-C", async () => {
    const proxy = await startProxy(api.url);
    const { output, ended, pressCtrlC } = await watch("watch --project ENG --type task", proxy.url);
    const { key } = await team.task({ title: "Seen" });
    await json(createCase);
    proxy.cut();
    await cli(`task comment ${key} Unseen`);
    await cli(`task update ${key} --status done`);
    await eventually(() => expect(output.stdout).toContain("task.updated"));
    pressCtrlC();
    const { status, stdout, stderr } = await ended;
    expect([status, stdout.replace(/^\S+ \S+ /gm, "")]).toEqual([
      0,
      `task.created ${key} Seen (${email})\ntask.updated ${key} Seen: status todo → done (${email})\n`,
    ]);
    expect(stderr).toContain("Reconnecting");
  });

  test("it names a link's other end and a webhook's host", async () => {
    const [{ key }, other] = [await team.task({ title: "First" }), await team.task()];
    const { ended } = await watch("watch --type task.linked --type webhook --limit 3");
    await rest("POST", `/tasks/${key}/links`, { type: "blocks", other: other.key });
    await rest("POST", "/webhooks", { url: `${api.url}/hook`, events: ["*"], enabled: false });
    const { stdout } = await ended;
    expect(stdout).toContain(`task.linked ${key} First: blocks ${other.key} (`);
    expect(stdout).toContain(`webhook.created ${new URL(api.url).host} (`);
  });

  test.for([
    ["EPIPE", 0],
    ["ENOSPC", 1],
  ])("it ends when a write fails with %s", async ([code, status]) => {
    const { ended, failWrites } = await watch("watch --json");
    failWrites(code);
    await team.task();
    expect(await ended).toMatchObject({ status });
  });

  test("it fails if it never connects", async () => {
    const { url } = await startProxy(api.url, lose);
    expect(await cli(`watch --url ${url}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(url),
    });
  });
});

describe("login", () => {
  const home = (name: string) => ({ XDG_CONFIG_HOME: path.join(folder, name) });

  test("it is stored for its owner alone, yields to variables, and is forgotten", async () => {
    const own = home("stored");
    const as = (line: string, more = {}) => cli(line, [], { env: { ...own, ...more } });
    expect(await as(`login --url ${api.url} --token unknown`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Settings, API tokens"),
    });
    expect(await as("task list")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("login"),
    });

    const login = await cli(`login --url ${api.url}/`, [], { env: own, stdin: `${token}\n` });
    expect(login.stdout).toContain("as owner (owner)");
    expect((await stat(path.join(own.XDG_CONFIG_HOME, "taskloom/login.json"))).mode & 0o777).toBe(
      0o600,
    );
    expect((await as("task list", { TASKLOOM_URL: api.url })).status).toBe(0);
    expect((await as("task list", { TASKLOOM_TOKEN: "unknown" })).status).toBe(1);

    const other = await startProxy(api.url);
    expect((await as("task list", { TASKLOOM_URL: other.url })).stderr).toContain(
      "Your login is for",
    );
    expect(other.requests).toEqual([]);

    expect((await as("logout")).stdout).toBe("Logged out.\n");
    expect((await as("task list")).status).toBe(2);
  });

  test("a token that is typed is not shown", async () => {
    const stdin = Object.assign(new PassThrough(), { isTTY: true });
    const { output, ended } = start(["login"], { env: home("typed"), stdin });
    await eventually(() => expect(output.stderr).toContain("Address"));
    stdin.write(`${api.url}\r`);
    await eventually(() => expect(output.stderr).toContain("API token"));
    stdin.write(`${token}\r`);
    const { status, stdout, stderr } = await ended;
    expect(status).toBe(0);
    expect(stderr).toContain(api.url);
    expect(stdout + stderr).not.toContain(token);
  });
});

test("typegen --check fails when a field changes, and not when one moves", async () => {
  const out = path.join(folder, "src/taskloom.gen.ts");
  const check = async () => (await cli(`typegen --out ${out} --check`)).status;
  expect(await check()).toBe(1);
  await cli(`typegen --out ${out}`);
  const first = await readFile(out, "utf8");

  await rest("PATCH", "/projects/CASE/fields/link", { position: 0 });
  await writeFile(out, first.replaceAll("\n", "\r\n"));
  expect(await check()).toBe(0);

  await rest("PATCH", "/projects/CASE/fields/link", { required: false });
  expect(await check()).toBe(1);
  expect(await readFile(out, "utf8")).toBe(first.replaceAll("\n", "\r\n"));
  expect(await cli(`typegen --out ${folder}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Cannot read"),
  });
});

describe("export", () => {
  test("it writes the server's bytes to a pipe, and no control characters to a screen", async () => {
    await newProject("OUT");
    await team.task({ project: "OUT", title: "登录", description: "One\n\u001b[2JTwo" });
    await team.task({ project: "OUT", title: "Other" });
    const served = await fetch(`${api.url}/api/v1/export?format=csv&project=OUT`, {
      headers: { authorization: `Bearer ${token}` },
    });
    const { status, stdout } = await cli("export --project OUT --format csv");
    expect([status, Buffer.from(stdout)]).toEqual([0, Buffer.from(await served.arrayBuffer())]);
    expect((await cli("export --project OUT", [], { columns: 80 })).stdout).not.toContain("\u001b");

    const filtered = await cli("export --project OUT --format json --filter 登录");
    expect(JSON.parse(filtered.stdout).tasks).toMatchObject([{ title: "登录" }]);
    expect(await cli("export --format xml")).toMatchObject({ status: 2, stdout: "" });
  });

  test("a closed pipe is no failure, but an export that is cut short is", async () => {
    const piped = start(["export"], { env });
    piped.failWrites("EPIPE");
    expect(await piped.ended).toMatchObject({ status: 0, stderr: "" });

    const proxy = await startProxy(api.url, (_, response) => response.write('"Key"'));
    const { output, ended } = start(["export"], { env: { ...env, TASKLOOM_URL: proxy.url } });
    await eventually(() => expect(output.stdout).not.toBe(""));
    proxy.cut();
    expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining("incomplete") });
  });
});
