import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { apiForFile, newTeam } from "@taskloom/api/testing";
import { ToolName } from "@taskloom/shared";
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";

const api = await apiForFile();
const { owner, events } = await newTeam(api);
const main = fileURLToPath(new URL("../main.ts", import.meta.url));

const manual = readFileSync(new URL("../../../../docs/mcp.md", import.meta.url), "utf8");
const blocks = [...manual.matchAll(/^```json\n(.*?)^```/gms)].map(([, json]) => JSON.parse(json));
const { args, env: named } = blocks.find((block) => block.mcpServers?.taskloom.command).mcpServers
  .taskloom;
const env = { ...named, TASKLOOM_URL: api.url, TASKLOOM_TOKEN: owner.token };

test("the official client makes the manual's calls over stdio", async () => {
  expect(Object.keys(env)).toEqual(Object.keys(named));
  const options = ["minor", "major"].map((value) => ({ value, label: value }));
  const field = { key: "severity", name: "Severity", type: "select", options };
  await owner.rest("POST", "/projects/ENG/fields", field);

  const client = new Client({ name: "test", version: "1" });
  const command = process.execPath;
  await client.connect(new StdioClientTransport({ command, args: [main, ...args], env }));
  onTestFinished(() => client.close());
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(ToolName.options);
  for (const { name } of tools) expect(manual).toContain(`| \`${name}\``);

  const answers = [];
  for (const call of blocks.filter((block) => block.arguments)) {
    answers.push(await client.callTool(call));
  }
  expect(answers.map(({ isError }) => isError)).toEqual([false, false, true]);
  expect(JSON.parse(answers[1].content[0].text)).toMatchObject({ items: [{ key: "ENG-1" }] });
  expect(manual).toContain(answers[2].content[0].text);
  expect(await events("task.created")).toMatchObject([{ source: "mcp", actor: owner.email }]);
});

test("it ends with its input, and a bad token is told at once", async () => {
  function run(token: string) {
    const running = promisify(execFile)(process.execPath, [main, "mcp", "--token", token], { env });
    running.child.stdin.end();
    return running.catch((error) => error);
  }
  const [good, bad] = await Promise.all([run(owner.token), run("wrong")]);
  expect(good).toEqual({ stdout: "", stderr: "" });
  expect(bad).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("TASKLOOM_") });
});
