import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";

test("an admin adds a webhook, tests it, replays what failed, and sees it turned off", async ({
  ana,
  workspace,
}) => {
  let status = 500;
  await using receiver = createServer((_, response) =>
    response.writeHead(status, { connection: "close" }).end("<b>Not now</b>"),
  ).listen(0, "127.0.0.1");
  await once(receiver, "listening");
  // A server listening on TCP has this kind of address.
  const { port } = receiver.address() as AddressInfo;

  await ana.goto(`/${workspace.slug}/settings/webhooks`);
  await ana.getByRole("button", { name: "New webhook" }).click();
  const dialog = ana.getByRole("dialog");
  await dialog.getByLabel("URL").fill(`http://127.0.0.1:${port}/hook`);
  await dialog.getByLabel("Description").fill("Release bot");
  await dialog.getByLabel("comment.*").uncheck();
  await audit(ana, dialog);
  await dialog.getByLabel("Description").press("Enter");
  await expect(dialog.getByLabel("Signing secret")).toHaveValue(/^whsec_/);
  await dialog.getByRole("button", { name: "Done" }).click();

  await ana.getByRole("link", { name: /Release bot.*task\.\*/ }).click();
  await ana.getByRole("button", { name: "Send test" }).click();
  const log = ana.getByRole("table", { name: "Deliveries" });
  await expect(log.getByRole("row", { name: "webhook.test Failed HTTP 500" })).toBeVisible();
  await audit(ana, log);

  await log.getByRole("button", { name: "webhook.test" }).click();
  await expect(dialog.getByRole("region", { name: "Response" })).toHaveText("<b>Not now</b>");
  status = 200;
  await dialog.getByRole("button", { name: "Replay" }).click();
  await expect(dialog).toContainText("Delivered");
  await ana.keyboard.press("Escape");

  status = 410;
  await workspace.addTask("Crash on start");
  await expect(ana.getByText("Its receiver answered 410 Gone")).toBeVisible();
  await expect(log.getByRole("row", { name: "task.created Failed HTTP 410" })).toBeVisible();
});
