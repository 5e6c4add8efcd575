import { expect, type Locator } from "@playwright/test";
import { test } from "../support/fixtures.ts";
import { button, column, taskList } from "../support/screen.ts";
import type { Server } from "../support/server.ts";

const TASKS = 100_000;
const PER_STATUS = TASKS / 5;
const SCROLLED = 2_000;
const MOST_ELEMENTS = 4_000;
const MOST_BYTES = 300_000;

/** Fills ENG with "Task 1" and on, in that order, shared evenly between its five statuses. */
function seed({ withDatabase }: Server, slug: string) {
  return withDatabase(async (db) => {
    await db.$executeRaw`
      WITH project AS (
        UPDATE project SET last_number = ${TASKS}
        WHERE workspace_id = (SELECT id FROM workspace WHERE slug = ${slug})
        RETURNING workspace_id, id
      ), statuses AS (
        SELECT array_agg(s.id ORDER BY s.position) AS ids
        FROM status s JOIN project p ON s.project_id = p.id
      )
      INSERT INTO task (workspace_id, id, project_id, number, title, title_key, description,
        status_id, priority, rank, created_at, updated_at)
      SELECT workspace_id, uuidv7(), id, n, 'Task ' || n, 'task ' || n, '',
        ids[1 + (n - 1) / ${PER_STATUS}::int], 'none', 'f' || lpad(n::text, 6, '0'), now(), now()
      FROM project, statuses, generate_series(1, ${TASKS}::int) n`;
    await db.$executeRaw`ANALYZE`;
  });
}

/** Scrolls the first status past a task, and gives the most elements that the page held on the way. */
async function scrollPast(area: Locator, number: number) {
  let [reached, mostElements] = [0, 0];

  async function scrollOn() {
    const { numbers, elements } = await area.evaluate((element, last) => {
      const numberOf = (link: Element) => Number(link.textContent.split(" ")[1]);
      const links = [...element.querySelectorAll("a")].filter((link) => numberOf(link) <= last);
      links.at(-1)?.scrollIntoView({ block: "start" });
      return { numbers: links.map(numberOf), elements: document.querySelectorAll("*").length };
    }, PER_STATUS);
    // Neighbours on screen are neighbours in the project: no page was skipped or repeated.
    expect(numbers).toEqual(numbers.map((_, index) => (numbers[0] ?? 0) + index));
    mostElements = Math.max(mostElements, elements);
    reached = Math.max(reached, ...numbers);
    return reached;
  }

  while (reached <= number) {
    const before = reached;
    await expect.poll(scrollOn, { intervals: [10] }).toBeGreaterThan(before);
  }
  return mostElements;
}

test("with 100,000 tasks, board and list scroll on while the page and each answer stay small", async ({
  ana,
  server,
  workspace,
}) => {
  test.slow();
  await seed(server, workspace.slug);
  const sizes: Promise<number>[] = [];
  ana.on("requestfinished", (request) => {
    if (!request.url().includes("/api/trpc/tasks.")) return;
    // Once it is unpacked: compression would hide how much the browser has to hold.
    sizes.push(request.response().then(async (response) => (await response?.body())?.length ?? 0));
  });

  await ana.goto(workspace.boardPath);
  await expect(button(ana, "60,000 open")).toBeVisible();
  await expect(column(ana, "Backlog").getByRole("link").first()).toHaveText("Task 1");
  expect(await scrollPast(column(ana, "Backlog"), SCROLLED)).toBeLessThan(MOST_ELEMENTS);
  await Promise.all(sizes);

  await ana.goto(`${workspace.boardPath}?layout=list`);
  await expect(taskList(ana).getByRole("link").first()).toHaveText("Task 1");
  expect(await scrollPast(taskList(ana), SCROLLED)).toBeLessThan(MOST_ELEMENTS);

  const bytes = await Promise.all(sizes);
  expect(bytes.length).toBeGreaterThan(40);
  expect(bytes.length).toBeLessThan(70);
  expect(Math.max(...bytes)).toBeLessThan(MOST_BYTES);
});
