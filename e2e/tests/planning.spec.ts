import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";
import { button, cards, field, link, panel } from "../support/screen.ts";

test("a cycle is planned, and its tasks made, found, assigned, split and closed, with no mouse", async ({
  ana,
  workspace,
  openBrowser,
}) => {
  const { keyboard } = ana;
  await workspace.addTask("Fix the receipt", { estimate: 3 });
  const vic = await openBrowser(await workspace.addMember("Vic", "viewer"));
  await vic.goto(`${workspace.boardPath}/cycles`);
  await expect(vic.getByText("No cycles yet")).toBeVisible();
  await ana.goto(workspace.boardPath);
  await expect(link(ana, "Fix the receipt")).toBeVisible();

  await keyboard.type("gc");
  await expect(ana.getByText("No cycles yet")).toBeVisible();
  await keyboard.type("nCheckout\n");
  await expect(ana.getByText("No tasks in this cycle")).toBeVisible();
  await keyboard.type("cTake cards\n");
  await expect(cards(ana, "Todo")).toHaveText(["Take cards"]);

  await keyboard.type("/receipt");
  await expect(ana.getByRole("option", { name: /Fix the receipt/ })).toBeVisible();
  await keyboard.press("Enter");
  await expect(panel(ana)).toContainText("created the task");
  await keyboard.press("Shift+C");
  await keyboard.type("checkout\n");
  await expect(panel(ana)).toContainText("added the task to cycle 1");
  await keyboard.type("aana\n");
  await expect(panel(ana)).toContainText("assigned the task to Ana");
  await keyboard.press("Shift+S");
  await keyboard.type("Round the tax\n");
  await expect(link(panel(ana), "Round the tax")).toBeVisible();
  await keyboard.press("Escape");
  await keyboard.type("sdone\n");
  await expect(cards(ana, "Done")).toHaveText(["Fix the receipt"]);
  await keyboard.press("Escape");

  // The sub-task is in its parent's cycle.
  const burnUp = ana.getByRole("region", { name: "Burn-up" });
  await expect(burnUp).toContainText("1 of 3 done");
  await audit(ana, burnUp.getByRole("application", { name: "Burn-up" }));
  await burnUp.getByRole("radio", { name: "Chart" }).press("ArrowRight");
  await expect(burnUp.getByRole("cell")).toHaveText(["1", "0", "3"]);

  await keyboard.press("Control+k");
  await keyboard.type("complete cycle\n");
  await button(ana.getByRole("alertdialog"), "Complete cycle").press("Enter");
  await expect(cards(ana, "Todo")).toHaveCount(0);
  await expect(burnUp).toContainText("1 of 3 done");

  await expect(vic.getByRole("region", { name: "Finished" })).toContainText("3 of 3 points");
  await expect(vic.getByRole("region", { name: "Upcoming" })).toContainText("0 of 2 done");
  await expect(button(vic, /cycle/i)).toHaveCount(0);
  await audit(vic, link(vic, "Cycle 2"));
});

test.describe("in a browser in Auckland, for a project in São Paulo", () => {
  test.use({ timezoneId: "Pacific/Auckland" });

  test("a task repeats on the 31st, and its next one appears when it is done", async ({
    ana,
    workspace,
  }) => {
    const { keyboard } = ana;
    await workspace.addTask("Send the invoices", { description: "- [x] Check the hours" });
    await workspace.api("PATCH", "/tasks/ENG-1", { due: "2099-01-31" });
    await ana.goto(`${workspace.boardPath}/settings`);
    await button(ana, "Time zone: UTC").click();
    await ana.getByRole("combobox", { name: "Time zone" }).fill("sao paulo");
    await keyboard.press("Enter");
    await button(ana, "Save").click();
    await expect
      .poll(() => workspace.api("GET", "/projects/ENG"))
      .toMatchObject({ timeZone: "America/Sao_Paulo" });

    await ana.goto(`${workspace.boardPath}?task=ENG-1`);
    await expect(panel(ana)).toContainText("Does not repeat");
    await keyboard.press("Shift+R");
    const picker = ana.getByRole("dialog", { name: "Repeat" });
    await field(picker, "Unit").selectOption("month");
    await expect(picker).toContainText("Then Feb 28, 2099 · Mar 31, 2099 · Apr 30, 2099");
    await audit(ana, picker);
    await field(picker, "Every").press("Enter");
    await expect(panel(ana)).toContainText("made the task repeat: Every month on the 31st");

    await keyboard.type("sdone\n");
    await expect(panel(ana)).toContainText("repeated the task as ENG-2");
    await expect(cards(ana, "Todo")).toHaveText(["Send the invoices"]);
    expect(await workspace.getTask("ENG-2")).toMatchObject({
      due: "2099-02-28",
      description: "- [ ] Check the hours",
    });
  });
});
