import { expect } from "@playwright/test";
import { audit } from "../support/audit.ts";
import { test } from "../support/fixtures.ts";
import { button, drag, field, link, taskList } from "../support/screen.ts";

// In each, it is the last day of a month there and another day in UTC, and the clocks change on `change`.
const PLACES = [
  {
    timezoneId: "America/Sao_Paulo",
    locale: "en-US",
    weekday: "Sun",
    now: "2018-11-01T02:30Z",
    yesterday: "2018-10-30",
    today: "2018-10-31",
    eve: "2018-11-03",
    change: "2018-11-04",
  },
  {
    timezoneId: "Pacific/Auckland",
    locale: "en-NZ",
    weekday: "Mon",
    now: "2026-03-30T11:30Z",
    yesterday: "2026-03-30",
    today: "2026-03-31",
    eve: "2026-04-04",
    change: "2026-04-05",
  },
];

test.afterAll(async ({ server }) => {
  await server.stop();
  await server.start();
});

for (const { timezoneId, locale, weekday, now, yesterday, today, eve, change } of PLACES) {
  test.describe(() => {
    test.use({ timezoneId, locale });

    test(`with browser and server in ${timezoneId}, a task stays on its day`, async ({
      ana,
      workspace,
      server,
    }) => {
      await server.stop();
      await server.start({ TZ: timezoneId });
      const day = (date: string) => ana.locator(`td[data-day="${date}"]`);
      const dueOf = async (key: string) => (await workspace.getTask(key)).due;
      await ana.clock.setFixedTime(now);
      await ana.goto(`${workspace.boardPath}?layout=calendar`);
      await expect(ana.getByRole("columnheader").first()).toHaveText(weekday);
      await expect(day(today).getByRole("button").first()).toHaveAttribute("aria-current", "date");

      await ana.keyboard.type("tcShip it\n");
      await expect(link(day(today), "Ship it")).toBeFocused();
      await expect
        .poll(() => workspace.api("GET", "/tasks"))
        .toMatchObject({ items: [{ due: today }] });
      await drag(link(ana, "Ship it"), day(eve));
      await expect.poll(() => dueOf("ENG-1")).toBe(eve);
      await link(day(eve), "Ship it").press("Alt+ArrowRight");
      await expect(link(day(change), "Ship it")).toBeFocused();
      await expect.poll(() => dueOf("ENG-1")).toBe(change);

      await workspace.api("PATCH", "/tasks/ENG-1", { due: yesterday });
      await expect(day(yesterday).getByRole("img", { name: "Overdue" })).toBeVisible();
      await workspace.api("PATCH", "/tasks/ENG-1", { due: change });
      await expect(day(change).getByRole("img")).toHaveAccessibleName("Status: Todo");

      // A feed goes by the server's own clock, for which the task above is long past.
      await workspace.addTask("Far off", { due: "2090-01-31" });
      await button(ana, "Subscribe in your calendar").click();
      await button(ana, "Create feed").click();
      const address = await field(ana, "Feed address").inputValue();
      expect(await (await fetch(address)).text()).toContain("DTSTART;VALUE=DATE:20900131");
      await button(ana, "Done").click();
      // The rest is the same in any zone.
      if (timezoneId !== "Pacific/Auckland") return;

      for (let count = 0; count < 12; count++) {
        await workspace.api("POST", "/tasks", { project: "ENG", title: "Crowd", due: today });
      }
      const more = button(day(today), /^\+\d+ more$/);
      await expect(day(today).getByRole("button").first()).toHaveAccessibleName(/12 tasks/);
      await audit(ana, ana.getByRole("table"));
      await more.click();
      await expect(taskList(ana).getByRole("link")).toHaveCount(12);

      await ana.goto(`/${workspace.slug}/settings/calendar`);
      await audit(ana, ana.getByRole("table", { name: "Calendar feeds" }));
      await button(ana, "Revoke “Project: Engineering”").click();
      await button(ana.getByRole("alertdialog"), "Revoke").click();
      await expect(ana.getByText("No feeds yet")).toBeVisible();
      expect((await fetch(address)).status).toBe(404);
    });
  });
}
