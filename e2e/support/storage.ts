import type { Page } from "@playwright/test";

/** All that the browser stores of the app, but for its files, as one text. */
export const stored = (page: Page) =>
  page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const seen = [];
    if ((await indexedDB.databases()).length > 0) {
      const database = await result(indexedDB.open("taskloom"));
      seen.push(await result(database.transaction("seen").objectStore("seen").getAll()));
    }
    return JSON.stringify([Object.entries(localStorage), seen]);
  });
