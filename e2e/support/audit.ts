import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";

const LOOKS = [
  { colorScheme: "light", width: 1440 },
  { colorScheme: "dark", width: 1440 },
  { colorScheme: "light", width: 390 },
] as const;

/** Checks the screen that shows `landmark`, in each look, with axe and for sideways overflow. */
export async function audit(page: Page, landmark: Locator) {
  for (const { colorScheme, width } of LOOKS) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 844 });
    await expect(landmark).toBeVisible();
    await expect(page.getByRole("status", { name: "Loading" })).toHaveCount(0);
    // A colour halfway through a transition has the contrast of neither theme.
    await page.waitForFunction(() => document.getAnimations().length === 0);

    // The builder would send all of axe to the page again, twice, for every look.
    const source = (await page.evaluate(() => "axe" in window)) ? { axeSource: ";" } : {};
    // Every rule runs either way. This spares axe describing each element that passes.
    const axe = new AxeBuilder({ page, ...source }).options({ resultTypes: ["violations"] });
    const { violations } = await axe.setLegacyMode().analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
    const where = `${page.url()}, ${colorScheme}, ${width} px`;
    expect.soft(found, where).toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), where).toBe(width);
  }
  await page.setViewportSize({ width: 1440, height: 844 });
}
