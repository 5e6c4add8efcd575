import { unwrapOrThrow } from "@taskloom/kit";
import { randomUUID } from "node:crypto";
import { afterAll, afterEach, expect } from "vitest";
import { createUser } from "../src/index.ts";
import { startApi, type Api } from "./api.ts";
import { browser, restClient } from "./clients.ts";

export const PASSWORD = "correct horse battery";

/** One API for a test file. A test after which the server has logged an error fails. */
export async function apiForFile(options?: Parameters<typeof startApi>[0]) {
  const api = await startApi(options);
  afterEach(() => expect(api.errors.splice(0)).toEqual([]));
  afterAll(() => api[Symbol.asyncDispose]());
  return api;
}

/** A new workspace with an owner and the project ENG. `add` makes another member. */
export async function newTeam(api: Api, { project = true } = {}) {
  const slug = `team-${randomUUID().slice(0, 8)}`;

  async function add(role: string, name = role) {
    const email = `${randomUUID().slice(0, 8)}@example.com`;
    const { token } = unwrapOrThrow(
      await createUser(api.db, { email, name, role, workspace: slug, password: PASSWORD }),
    );
    const { id } = await api.db.person.findFirstOrThrow({ where: { email } });
    return {
      id,
      email,
      token,
      rest: restClient(api.url, token),
      /** Sends `body` as a file, and gives what `rest` does. */
      upload: (task: string, name = "notes.txt", body = "Notes", headers = {}) =>
        restClient(api.url, token)(
          "POST",
          `/tasks/${task}/attachments?${new URLSearchParams({ name })}`,
          body,
          { "content-type": "text/plain", ...headers },
        ),
      trpc: browser(api.url, slug, { authorization: `Bearer ${token}` }).trpc,
      async signIn() {
        const session = browser(api.url, slug);
        await session.trpc.accounts.signIn.mutate({ email, password: PASSWORD });
        return session;
      },
    };
  }

  const owner = await add("owner");
  if (project) await owner.trpc.projects.create.mutate({ key: "ENG", name: "Engineering" });

  /** The whole log, as the owner reads it. */
  async function events(type?: string) {
    const all = [];
    for (;;) {
      const { body } = await owner.rest("GET", `/events?after=${all.at(-1)?.seq ?? 0}&limit=200`);
      all.push(...body.items);
      if (body.items.length < 200) return all.filter((event) => !type || event.type === type);
    }
  }

  const task = (values = {}) =>
    owner.trpc.tasks.create.mutate({ project: "ENG", title: "A task", ...values });
  return { slug, owner, add, events, task };
}
