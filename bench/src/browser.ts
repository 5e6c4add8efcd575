import { gzipSync } from "node:zlib";
import { chromium, type Browser, type BrowserContext, type Page } from "@playwright/test";
import { ensureChromium } from "../../scripts/lib/chromium.ts";
import { kilobytes, scriptsOf, watchRenders } from "./browser/probes.ts";
import type { Figure } from "./measures/figure.ts";
import { interleave, spread, type Spread } from "./timing.ts";

const FRAME_MS = 1000 / 60;
const LOADS = 5;
const MOVES = 20;
const CARD = "[data-task]";

export interface BrowserOptions {
  url: string;
  email: string;
  password: string;
  workspace: string;
  /** The keys of two projects: one with few tasks, and one with many. */
  small: string;
  large: string;
}

export interface BrowserFigures {
  /** From the navigation to the board's cards, with nothing cached. */
  openSmall: Spread;
  /** Its `ratio` is over the small board's median. */
  openLarge: Figure;
  /** From a key that moves a card on the large board to the end of the frame that shows it. Its `ratio` is in frames. */
  editPaint: Figure;
  /** How many of the cards on screen rendered when another client renamed one task. */
  cards: { rendered: number; shown: number };
  /** The JavaScript of the board's first load in kB: as it was sent, and with gzip, as over plain HTTP. */
  script: { sent: number; gzip: number };
}

type Session = Awaited<ReturnType<BrowserContext["storageState"]>>;

declare global {
  interface Window {
    painted: Promise<number>;
  }
}

/** Measures the board in Chromium. It leaves the tasks' values as they were, but for one card's place. */
export async function measureBrowser(options: BrowserOptions): Promise<BrowserFigures> {
  const { url, workspace } = options;
  await using browser = await chromium.launch({ executablePath: await ensureChromium() });
  const session = await signIn(browser, options);
  const boardOf = (project: string): string => `${url}/${workspace}/projects/${project}`;

  const opening = (project: string) => async () => {
    await using context = await newContext(browser, session);
    return await open(await context.newPage(), boardOf(project));
  };
  const times = await interleave(LOADS, {
    small: opening(options.small),
    large: opening(options.large),
  });
  const [openSmall, openLarge] = [spread(times.small), spread(times.large)];

  const context = await newContext(browser, session);
  const watched = await context.newPage();
  const rendered = await watchRenders(watched);
  await open(watched, boardOf(options.large));
  const script = await weighScripts(watched);
  const cards = await countRenders(watched, rendered, options);
  await watched.close();

  const page = await context.newPage();
  await open(page, boardOf(options.large));
  const moves = spread(await timeMoves(page));

  return {
    openSmall,
    openLarge: { ...openLarge, ratio: openLarge.median / openSmall.median },
    editPaint: { ...moves, ratio: moves.median / FRAME_MS },
    cards,
    script,
  };
}

async function signIn(
  browser: Browser,
  { url, email, password }: BrowserOptions,
): Promise<Session> {
  await using context = await browser.newContext();
  await context.request.post(`${url}/api/trpc/accounts.signIn`, {
    data: { email, password },
    failOnStatusCode: true,
  });
  return await context.storageState();
}

/** The service worker would fetch the rest of the app in the background of what is being timed. */
function newContext(browser: Browser, storageState: Session): Promise<BrowserContext> {
  const viewport = { width: 1440, height: 900 };
  return browser.newContext({ storageState, viewport, locale: "en-US", serviceWorkers: "block" });
}

/** Runs in the page. `painted` is the end of the first frame in which every column has loaded. */
function awaitCards(card: string): void {
  window.painted = new Promise((resolve) => {
    function look(): void {
      const board = document.querySelector(card)?.closest("[role=region]");
      const columns = [...(board?.querySelectorAll("section") ?? [])];
      const isLoading = (column: Element): boolean =>
        !column.querySelector(card) && column.querySelector("[role=status]") !== null;
      if (board && !columns.some(isLoading)) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    }
    look();
  });
}

async function open(page: Page, address: string): Promise<number> {
  await page.addInitScript(awaitCards, CARD);
  await page.goto(address);
  await page.locator(CARD).first().waitFor();
  return page.evaluate(() => window.painted);
}

async function weighScripts(page: Page): Promise<BrowserFigures["script"]> {
  const scripts = await scriptsOf(page);
  const zipped = await Promise.all(
    scripts.map(async ({ url }) => ({
      bytes: gzipSync(await (await fetch(url)).arrayBuffer()).length,
    })),
  );
  return { sent: kilobytes(scripts), gzip: kilobytes(zipped) };
}

async function countRenders(
  page: Page,
  rendered: () => Promise<string[]>,
  { url, workspace }: BrowserOptions,
): Promise<BrowserFigures["cards"]> {
  const card = page.locator(CARD).first();
  const task = await card.getAttribute("data-task");
  const title = await card.getByRole("link").first().innerText();
  async function rename(to: string): Promise<void> {
    await page.request.post(`${url}/api/trpc/tasks.update`, {
      data: { task, title: to },
      headers: { "x-taskloom-workspace": workspace, origin: url },
      failOnStatusCode: true,
    });
    await card.getByText(to, { exact: true }).waitFor();
    // Long enough for what follows an event, such as new counts.
    await page.waitForTimeout(1_500);
  }
  await rename(`${title}.`);
  await rendered();
  await rename(title);
  return { rendered: (await rendered()).length, shown: await page.locator(CARD).count() };
}

/** Runs in the page. `painted` is the time from the next arrow key to the frame with its card elsewhere. */
function awaitMove(task: string | null): void {
  const columnOf = (): unknown =>
    document.querySelector(`[data-task="${task}"]`)?.closest("section");
  const from = columnOf();
  window.painted = new Promise((resolve) => {
    function onKey({ key, timeStamp }: KeyboardEvent): void {
      if (!key.startsWith("Arrow")) return;
      removeEventListener("keydown", onKey, true);
      function look(): void {
        const { port1, port2 } = new MessageChannel();
        // A message that is posted in a frame is handled once that has been painted.
        port1.onmessage = () => resolve(performance.now() - timeStamp);
        if ((columnOf() ?? from) === from) requestAnimationFrame(look);
        else port2.postMessage(null);
      }
      requestAnimationFrame(look);
    }
    addEventListener("keydown", onKey, true);
  });
}

/** Moves a card to the next column and back, again and again. */
async function timeMoves(page: Page): Promise<number[]> {
  const card = page.locator(CARD).first();
  const task = await card.getAttribute("data-task");
  await card.getByRole("link").first().focus();

  const move = (key: string) => async () => {
    await page.evaluate(awaitMove, task);
    const stored = page.waitForResponse("**/tasks.update");
    await page.keyboard.press(key);
    await stored;
    const time = await page.evaluate(() => window.painted);
    // So that the next move is not timed against the work that follows this one.
    await page.waitForTimeout(200);
    return time;
  };
  const { there, back } = await interleave(MOVES / 2, {
    there: move("Alt+ArrowRight"),
    back: move("Alt+ArrowLeft"),
  });
  return [...there, ...back];
}
