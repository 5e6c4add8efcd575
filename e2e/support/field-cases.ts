import { expect, type Locator, test } from "@playwright/test";
import { CASE_FIELDS, FIELD_CASES } from "@taskloom/shared/testing";
import { button, field } from "./screen.ts";

type Case = (typeof FIELD_CASES)[number];
type CaseField = (typeof CASE_FIELDS)[number];

interface CaseForm {
  /** Presses the form's button, having filled in whatever else it needs, such as a title. */
  submit: () => Promise<unknown>;
  /** After a submit that is taken: gives the new task's `fields`, and leaves a form ready for the next. */
  readBack: () => Promise<Record<string, unknown>>;
  /** The keys of the fields that the form does not ask for. */
  skip?: readonly string[];
}

/** What is entered where the table has no good case left. A person is chosen by name. */
const FILLERS: Record<string, string> = { person: "Ana" };

const labelsOf = ({ options = [] }: CaseField, value: unknown) =>
  [value].flat().map((each) => options.find((option) => option.value === each)?.label);

/** Whether the control of a field lets a person enter this case at all. */
function canExpress(of: CaseField, { value, typed }: Case): boolean {
  if (typed !== undefined || value === null) return true;
  if (of.type === "checkbox") return typeof value === "boolean";
  if (!of.options || Array.isArray(value) !== (of.type === "multi_select")) return false;
  return labelsOf(of, value).every((label) => label !== undefined);
}

async function choose(control: Locator, of: CaseField, labels: (string | undefined)[]) {
  const page = control.page();
  await control.click();
  const list = page.getByRole("listbox", { name: of.name, exact: true });
  await expect(list).toBeVisible();

  if (of.type === "multi_select") {
    for (const { label } of of.options ?? []) {
      const option = list.getByRole("option", { name: label, exact: true });
      const isChosen = (await option.getAttribute("aria-selected")) === "true";
      if (isChosen !== labels.includes(label)) await option.click();
    }
    await page.keyboard.press("Escape");
  } else {
    // "No value" is offered only while there is one.
    const option = list.getByRole("option", { name: labels[0] ?? "No value", exact: true });
    const isEmptyAlready = labels[0] === undefined && (await option.count()) === 0;
    await (isEmptyAlready ? page.keyboard.press("Escape") : option.click());
  }
  await expect(list).toBeHidden();
}

async function enter(scope: Locator, of: CaseField, entry: Case | undefined) {
  const control = field(scope, of.name);
  if (entry === undefined) await choose(control, of, [FILLERS[of.type]]);
  else if (entry.typed !== undefined) await control.fill(entry.typed);
  else if (of.type !== "checkbox") await choose(control, of, labelsOf(of, entry.value));
  else if (entry.value !== null) await field(control, entry.value ? "Yes" : "No").check();
  else if (await button(scope, `Clear ${of.name}`).isVisible())
    await button(scope, `Clear ${of.name}`).click();
}

/**
 * Puts every case of the shared table that a person can enter through the form in `scope`, which
 * asks for `CASE_FIELDS`. Each round enters one case in every field: first the refused, then the taken.
 */
export async function checkFieldCases(scope: Locator, { submit, readBack, skip = [] }: CaseForm) {
  const columns = CASE_FIELDS.filter(({ key }) => !skip.includes(key)).map((of) => {
    const cases = FIELD_CASES.filter((each) => each.key === of.key && canExpress(of, each));
    const bad = cases.filter(({ message }) => message !== undefined);
    return { of, bad, good: cases.filter((each) => !bad.includes(each)) };
  });
  const rounds = (kind: "good" | "bad") => Math.max(...columns.map((each) => each[kind].length));

  for (let round = 0; round < rounds("bad"); round++) {
    const entries = columns.flatMap(({ of, bad }) =>
      bad.slice(round, round + 1).map((entry) => ({ of, entry })),
    );
    await test.step(`refuses ${JSON.stringify(entries.map(({ entry }) => entry.value))}`, async () => {
      for (const { of, entry } of entries) await enter(scope, of, entry);
      await submit();
      for (const { of, entry } of entries) {
        const control = field(scope, of.name);
        await expect(control, of.name).toHaveAttribute("aria-invalid", "true");
        const noteId = (await control.getAttribute("aria-describedby"))?.split(" ").at(-1);
        await expect(scope.locator(`[id="${noteId}"]`), of.name).toHaveText(entry.message ?? "");
      }
    });
  }

  for (let round = 0; round < rounds("good"); round++) {
    const entries = columns.map(({ of, good }) => ({ of, entry: good[round] ?? good[0] }));
    await test.step(`takes ${JSON.stringify(entries.map(({ entry }) => entry?.value))}`, async () => {
      for (const { of, entry } of entries) await enter(scope, of, entry);
      await submit();
      const stored = await readBack();
      for (const { of, entry } of entries) {
        if (entry) expect(stored[of.key], of.name).toEqual(entry.stored ?? entry.value);
        else expect(stored).toHaveProperty(of.key);
      }
    });
  }
}
