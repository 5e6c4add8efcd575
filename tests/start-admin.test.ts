import { existsSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import {
  createOwner,
  driver,
  isPostgresRunning,
  rest,
  taskloom,
  tempFolder,
} from "./support/taskloom.ts";

test("--version and --help answer on standard output", async () => {
  const version = await driver(["pnpm", "taskloom"]).run(["--version"]);
  expect(version).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  const help = await taskloom.run(["--help"]);
  expect(help).toEqual({
    status: 0,
    stdout: expect.stringContaining("admin create-user"),
    stderr: "",
  });
});

test("create-user works with no server, and prints only the token's JSON", async () => {
  const data = await tempFolder();
  const { status, stdout, stderr } = await taskloom.run([...createOwner, "--data", data]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({ token: expect.any(String) });
  expect(stderr).toMatch(/^Password: \S+\n$/);
  expect(isPostgresRunning(data)).toBe(false);

  const { url } = await taskloom.serve(["--data", data]);
  const project = await rest(url, JSON.parse(stdout).token, "/projects", { key: "ENG", name: "E" });
  expect(project).toMatchObject({ key: "ENG" });
});

test("a backup taken beside a running server restores into an empty folder", async () => {
  const [data, folder] = [await tempFolder(), await tempFolder()];
  const [file, restored] = [path.join(folder, "all.tar.gz"), path.join(folder, "restored")];
  const first = await taskloom.serve(["--data", data]);
  const { token } = JSON.parse((await taskloom.run([...createOwner, "--data", data])).stdout);
  const project = await rest(first.url, token, "/projects", { key: "ENG", name: "Engineering" });

  expect(await taskloom.run(["backup", file, "--data", data])).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(await taskloom.run(["restore", file, "--force", "--data", data])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("in use"),
  });
  expect(await taskloom.run(["restore", file, "--data", restored])).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(isPostgresRunning(restored)).toBe(false);
  const second = await taskloom.serve(["--data", restored]);
  expect(await rest(second.url, token, "/projects/ENG")).toEqual(project);
});

test("bad input is bad usage, and names its flag", async () => {
  const data = await tempFolder();
  for (const [flag, value] of [
    ["--role", "king"],
    ["--email", "ana"],
    ["--workspace", "Not a slug!"],
    ["--password", "x"],
  ] as const) {
    const ended = await taskloom.run([...createOwner, flag, value, "--data", data]);
    expect(ended).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(`^${flag}: .+\n$`),
    });
  }
});

test("reset-password, beside a running server, replaces the password", async () => {
  const data = await tempFolder();
  const { url } = await taskloom.serve(["--data", data]);
  const signIn = async (password: string) => {
    const response = await fetch(`${url}/api/trpc/accounts.signIn`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ email: "ana@example.com", password }),
    });
    return response.ok;
  };
  const created = await taskloom.run([
    ...createOwner,
    "--password",
    "the first one",
    "--data",
    data,
  ]);
  expect(created).toMatchObject({ status: 0, stderr: "" });
  expect(await signIn("the first one")).toBe(true);

  const reset = ["admin", "reset-password", "--email", "ana@example.com", "--data", data];
  const { stdout } = await taskloom.run(reset);
  expect(await signIn(stdout.replace("Password: ", "").trim())).toBe(true);
  expect(await signIn("the first one")).toBe(false);
});

test("reset-password fails for an unknown account or data folder", async () => {
  const data = await tempFolder();
  const reset = ["admin", "reset-password", "--email", "nobody@example.com", "--data"];
  const failure = { status: 1, stdout: "", stderr: expect.stringMatching(/^.+\n$/) };
  expect(await taskloom.run([...reset, data])).toEqual(failure);
  expect(await taskloom.run([...reset, path.join(data, "typo")])).toEqual(failure);
  expect(existsSync(path.join(data, "typo"))).toBe(false);
});
