import { writeFile } from "node:fs/promises";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { createOwner, rest, taskloom, tempFolder } from "./support/taskloom.ts";

const ROWS = 3_000;

test("an import outlives a killed server, and the command waits for it", async () => {
  const data = ["--data", await tempFolder()];
  const file = path.join(await tempFolder(), "tasks.csv");
  const rows = Array.from({ length: ROWS }, (_, at) => `Task ${at},Said ${at}`);
  await writeFile(file, ["Title,Comments", ...rows].join("\n"));
  const first = await taskloom.serve(data);
  const { token } = JSON.parse((await taskloom.run([...createOwner, ...data])).stdout);
  const get = (route) => rest(first.url, token, route);

  const env = { TASKLOOM_URL: first.url, TASKLOOM_TOKEN: token };
  const command = taskloom.start(["import", file, "--project", "BIG", "--json"], { env });
  await vi.waitFor(async () => expect((await get("/imports")).items[0].stored).toBeGreaterThan(0), {
    timeout: 120_000,
    interval: 100,
  });
  const killedAt = new Date().toISOString();
  await first.stop("SIGKILL");
  await taskloom.serve([...data, "--port", new URL(first.url).port]);

  const { status, stdout, stderr } = await command.ended;
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ created: ROWS, updated: 0, unchanged: 0 });
  expect((await get("/tasks/count?project=BIG")).total).toBe(ROWS);
  const last = await get(`/tasks/BIG-${ROWS}`);
  expect([last.title, last.createdAt > killedAt]).toEqual([`Task ${ROWS - 1}`, true]);
  expect((await get(`/tasks/BIG-${ROWS}/comments`)).items).toHaveLength(1);
});
