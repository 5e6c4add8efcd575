import { once } from "node:events";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { examplesIn } from "./support/markdown.ts";
import {
  createOwner,
  driver,
  holdPort,
  rest,
  root,
  taskloom,
  tempFolder,
} from "./support/taskloom.ts";

test("a delivery under way when the server is killed reaches the manual's receiver", async () => {
  const data = ["--data", await tempFolder()];
  const options = { env: { TASKLOOM_WEBHOOK_ALLOW_PRIVATE: "1" } };
  const first = await taskloom.serve(data, options);
  const { token } = JSON.parse((await taskloom.run([...createOwner, ...data])).stdout);

  // At first the port is held by a listener that never answers.
  const { server: silent, port } = await holdPort();
  const webhook = { url: `http://127.0.0.1:${port}/`, events: ["task.created"] };
  const { secret } = await rest(first.url, token, "/webhooks", webhook);
  await rest(first.url, token, "/projects", { key: "ENG", name: "Engineering" });
  const connected = once(silent, "connection");
  await rest(first.url, token, "/tasks", { project: "ENG", title: "Outlives the server" });
  await connected;
  first.child.kill("SIGKILL");
  await once(silent.close(), "close");

  const [example] = examplesIn(path.join(root, "docs/webhooks.md"));
  const receiver = driver([process.execPath, "--input-type=module-typescript", "--eval"]).start(
    [example.code],
    { cwd: path.join(root, "packages/api"), env: { PORT: String(port), WEBHOOK_SECRET: secret } },
  );
  const printed = (text) =>
    vi.waitFor(() => expect(receiver.output.stdout).toContain(text), { timeout: 120_000 });
  await printed("Listening");
  await taskloom.serve(data, options);
  await printed("Outlives the server");
  expect((await fetch(webhook.url, { method: "POST", body: "{}" })).status).toBe(401);
});
