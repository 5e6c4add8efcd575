import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startEmbedded } from "../packages/db/src/index.ts";
import {
  createOwner,
  driver,
  holdPort,
  isPostgresRunning,
  rest,
  taskloom,
  tempFolder,
} from "./support/taskloom.ts";

const patiently = { timeout: 120_000, interval: 10 };

function oneLine(status: number, words: RegExp) {
  const stderr = expect.toSatisfy((text: string) => /^.+\n$/.test(text) && words.test(text));
  return { status, stdout: "", stderr };
}

describe("a start that cannot work says why in one line", () => {
  test("a busy port, found before any data is made", async () => {
    const { port } = await holdPort();
    const data = path.join(await tempFolder(), "data");
    const ended = await taskloom.run(["serve", "--port", String(port), "--data", data]);
    expect(ended).toEqual(oneLine(1, new RegExp(`Port ${port} is in use.*--port`)));
    expect(existsSync(data)).toBe(false);
  });

  test.for([
    { args: ["--port", "http"], env: {}, words: /^--port must be/ },
    { args: ["--prot", "1"], env: {}, words: /Unknown flag "--prot"/ },
    { args: [], env: { TASKLOOM_RATE_LIMIT: "-1" }, words: /^TASKLOOM_RATE_LIMIT must be/ },
    { args: [], env: { DATABASE_URL: "mysql://localhost/db" }, words: /^DATABASE_URL must be/ },
  ])("a bad setting: $words", async ({ args, env, words }) => {
    expect(await taskloom.run(["serve", ...args], { env })).toEqual(oneLine(2, words));
  });

  test("an unreachable database, with its password kept out", async () => {
    const { server, port } = await holdPort();
    await once(server.close(), "close");
    const env = { DATABASE_URL: `postgres://ana:hunter2@127.0.0.1:${port}/tasks` };
    const ended = await taskloom.run(["serve", "--port", "0"], { env });
    expect(ended).toEqual(oneLine(1, /DATABASE_URL/));
    expect(ended.stderr).not.toContain("hunter2");
  });

  test("a data folder that is a file", async () => {
    const data = path.join(await tempFolder(), "file");
    writeFileSync(data, "");
    const ended = await taskloom.run(["serve", "--port", "0", "--data", data]);
    expect(ended).toEqual(oneLine(1, /--data/));
  });

  test("a data folder in use, whose server carries on", async () => {
    const data = await tempFolder();
    const { url } = await taskloom.serve(["--data", data]);
    const ended = await taskloom.run(["serve", "--port", "0", "--data", data]);
    expect(ended).toEqual(oneLine(1, /--data/));
    expect((await fetch(`${url}/readyz`)).status).toBe(200);
  });
});

describe("stopping", () => {
  test.for(["SIGINT", "SIGTERM", "SIGHUP"] as const)(
    "%s leaves nothing running",
    async (signal) => {
      const data = await tempFolder();
      const server = await taskloom.serve(["--data", data]);
      expect(isPostgresRunning(data)).toBe(true);
      expect(await server.stop(signal)).toMatchObject({ status: 0, stderr: "" });
      expect(isPostgresRunning(data)).toBe(false);
    },
  );

  test("a request under way is answered, however often Ctrl-C is pressed", async () => {
    const data = await tempFolder();
    const server = await taskloom.serve(["--data", data]);
    const { token } = JSON.parse((await taskloom.run([...createOwner, "--data", data])).stdout);
    const headers = {
      authorization: `Bearer ${token}`,
      "content-type": "application/json",
      expect: "100-continue",
    };
    const slow = request(`${server.url}/api/v1/projects`, { method: "POST", headers });
    await once(slow, "continue");

    void server.pressCtrlC();
    await vi.waitFor(() => expect(fetch(`${server.url}/healthz`)).rejects.toThrow(), patiently);
    void server.pressCtrlC();
    const [response] = await once(slow.end('{ "key": "ENG", "name": "Late" }'), "response");
    expect(response.resume().statusMessage).toMatch(/^(OK|Created)$/);
    expect(await server.ended).toMatchObject({ status: 0, stderr: "" });
  });

  test("an open live stream is ended, not cut", async () => {
    const data = await tempFolder();
    const server = await taskloom.serve(["--data", data]);
    const password = "a long enough password";
    const created = await taskloom.run([...createOwner, "--password", password, "--data", data]);
    const { epoch } = await rest(server.url, JSON.parse(created.stdout).token, "/events?after=0");
    const signedIn = await fetch(`${server.url}/api/trpc/accounts.signIn`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ email: "ana@example.com", password }),
    });
    const cookie = signedIn.headers
      .getSetCookie()
      .map((line) => line.split(";")[0])
      .join("; ");
    const input = encodeURIComponent(JSON.stringify({ epoch, after: 0 }));
    const stream = await fetch(`${server.url}/api/trpc/events.stream?input=${input}`, {
      headers: { cookie, "x-taskloom-workspace": "acme" },
    });

    let [text, hasEvents] = ["", false];
    for await (const chunk of stream.body?.pipeThrough(new TextDecoderStream()) ?? []) {
      text += chunk;
      if (!hasEvents && (hasEvents = /^id: 1$/m.test(text))) void server.stop();
    }
    expect(hasEvents, text).toBe(true);
    expect(await server.ended).toMatchObject({ status: 0, stderr: "" });
  });

  test("Ctrl-C while PostgreSQL is being set up, after which a start works", async () => {
    const data = path.join(await tempFolder(), "data");
    const starting = taskloom.start(["serve", "--port", "0", "--data", data]);
    await vi.waitUntil(() => existsSync(data), patiently);
    expect(await starting.pressCtrlC()).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(isPostgresRunning(data)).toBe(false);

    const { url } = await taskloom.serve(["--data", data]);
    expect((await fetch(`${url}/readyz`)).status).toBe(200);
  });

  test("Ctrl-C while the database does not answer", async () => {
    const { server, port } = await holdPort();
    const env = { DATABASE_URL: `postgres://127.0.0.1:${port}/tasks` };
    const starting = taskloom.start(["serve", "--port", "0"], { env });
    await once(server, "connection");
    expect(await starting.pressCtrlC()).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  test("`pnpm start` passes flags on, does not build again, and stops when told", async () => {
    const data = await tempFolder();
    const pnpm = driver(["pnpm"]);
    const server = await pnpm.ready(pnpm.start(["start", "--port", "0", "--data", data]));
    expect(server.output.stdout).toContain(data);
    const { status, stderr } = await server.stop();
    expect(status).toBe(0);
    expect(stderr).not.toContain("Building");
    expect(isPostgresRunning(data)).toBe(false);
  });
});

describe("data", () => {
  test("is still there after a stop, and after a kill", async () => {
    const data = await tempFolder();
    let server = await taskloom.serve(["--data", data]);
    expect(server.output.stdout).toMatch(new RegExp(`^Taskloom is running at ${server.url}\n`));
    expect(server.output.stdout).toContain(`${server.url}/setup#`);
    const { token } = JSON.parse((await taskloom.run([...createOwner, "--data", data])).stdout);
    await rest(server.url, token, "/projects", { key: "ENG", name: "Engineering" });

    for (const signal of ["SIGTERM", "SIGKILL"] as const) {
      const task = await rest(server.url, token, "/tasks", { project: "ENG", title: signal });
      await server.stop(signal);
      server = await taskloom.serve(["--data", data]);
      expect(server.output.stdout).not.toContain("/setup");
      expect(await rest(server.url, token, `/tasks/${task.key}`)).toEqual(task);
    }
    await server.stop();
    expect(isPostgresRunning(data)).toBe(false);
  });

  test("is shared by servers with one DATABASE_URL, which make no data folder", async () => {
    const started = await startEmbedded({ dataDir: await tempFolder() });
    if (!started.ok) throw new Error(started.error.message);
    onTestFinished(() => started.value[Symbol.asyncDispose]());
    const unused = path.join(await tempFolder(), "unused");
    const env = { DATABASE_URL: started.value.url, TASKLOOM_DATA: unused };

    const [one, two] = await Promise.all([
      taskloom.serve([], { env }),
      taskloom.serve([], { env }),
    ]);
    const { token } = JSON.parse((await taskloom.run(createOwner, { env })).stdout);
    await rest(one.url, token, "/projects", { key: "ENG", name: "Engineering" });
    await rest(two.url, token, "/tasks", { project: "ENG", title: "Shared" });
    expect(await rest(one.url, token, "/tasks/ENG-1")).toMatchObject({ title: "Shared" });
    expect(existsSync(unused)).toBe(false);

    await started.value[Symbol.asyncDispose]();
    expect((await fetch(`${one.url}/readyz`)).status).toBe(503);
    expect((await fetch(`${one.url}/healthz`)).status).toBe(200);
    expect(await one.stop()).toMatchObject({ status: 0 });
  });
});
