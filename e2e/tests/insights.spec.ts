import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";
import { field, link, taskList } from "../support/screen.ts";

// The project's days are those of UTC, so its links must spell out their midnights.
test.use({ timezoneId: "America/Sao_Paulo" });

test("charts load when they are first drawn, follow changes, and lead to their tasks", async ({
  ana,
  workspace,
}) => {
  const scripts: Promise<string>[] = [];
  ana.on("response", (response) => {
    if (response.url().endsWith(".js")) scripts.push(response.text());
  });
  const hasLibrary = async () =>
    (await Promise.all(scripts)).some((text) => text.includes("recharts-wrapper"));
  const card = (name: string) => ana.getByRole("region", { name, exact: true });

  await ana.goto(`${workspace.boardPath}/insights`);
  await expect(ana.getByText("Nothing to chart yet")).toBeVisible();
  await ana.keyboard.press("Shift");
  expect(await hasLibrary()).toBe(false);

  await workspace.addTask("Crash", { labels: ["bug"], status: "in_progress" });
  await workspace.api("PATCH", "/tasks/ENG-1", { status: "done" });
  await workspace.addTask("Typo", { labels: ["bug"] });
  await workspace.addTask("Logo", { status: "done", archived: true });
  const throughput = card("Created and completed");
  await expect(throughput.getByRole("definition")).toHaveText(["3", "2", "+1"]);
  await expect(ana.getByRole("application")).toHaveCount(4);
  expect(await hasLibrary()).toBe(true);
  await card("Cumulative flow").getByRole("radio", { name: "Table" }).check();
  await audit(ana, card("Cumulative flow").getByRole("table"));

  await link(throughput, "2").click();
  await expect(taskList(ana).getByRole("link")).toHaveText(["Logo", "Crash"]);

  await ana.goto(`/${workspace.slug}/insights?q=category:completed`);
  await field(ana, "Break down by").selectOption("Label");
  const bars = card("Breakdown").getByRole("application");
  await expect(bars).toContainText("bug");
  await bars.focus();
  await expect(card("Breakdown").getByRole("status")).toContainText("Completed1");
  await bars.locator(".recharts-bar-rectangle path").first().click();
  await expect(taskList(ana).getByRole("link")).toHaveText(["Crash"]);
});
