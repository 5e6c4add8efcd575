// What can be seen of a board from inside its page. The browser tests use these too.
import type { Page } from "@playwright/test";

/** The part of React's tree that a render can be read from. */
interface Fiber {
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  stateNode: unknown;
  memoizedProps: unknown;
}

declare global {
  interface Window {
    renderedCards: Set<string>;
  }
}

/** Runs in the page. React reports each commit to this hook, in a production build too. */
function recordRenders(): void {
  window.renderedCards = new Set();
  function visit(fiber: Fiber): void {
    const { stateNode: node, alternate: before } = fiber;
    // An element gets new props only when the component that made it has run.
    if (node instanceof Element && fiber.memoizedProps !== before?.memoizedProps) {
      const task = node.closest<HTMLElement>("[data-task]")?.dataset.task;
      if (task !== undefined) window.renderedCards.add(task);
    }
    if (fiber.child === before?.child) return;
    for (let child = fiber.child; child; child = child.sibling) visit(child);
  }
  Object.assign(window, {
    __REACT_DEVTOOLS_GLOBAL_HOOK__: {
      supportsFiber: true,
      inject: () => 1,
      onCommitFiberRoot: (_renderer: number, root: { current: Fiber }) => visit(root.current),
    },
  });
}

/** Call it before the page loads. It gives a function that lists the cards rendered since its last call. */
export async function watchRenders(page: Page): Promise<() => Promise<string[]>> {
  await page.addInitScript(recordRenders);
  return () =>
    page.evaluate(() => {
      const tasks = [...window.renderedCards];
      window.renderedCards.clear();
      return tasks;
    });
}

/** The scripts that the page has fetched, with the size of each as it was sent. */
export function scriptsOf(page: Page): Promise<{ url: string; bytes: number }[]> {
  return page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter((entry) => entry instanceof PerformanceResourceTiming)
      .filter(({ name }) => new URL(name).pathname.endsWith(".js"))
      .map(({ name, encodedBodySize }) => ({ url: name, bytes: encodedBodySize })),
  );
}

/** The sizes of scripts, added up in kB. */
export function kilobytes(scripts: readonly { bytes: number }[]): number {
  return scripts.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;
}
