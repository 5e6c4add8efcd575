import { randomBytes } from "node:crypto";
import { expect } from "@playwright/test";
import { createUser } from "@taskloom/api";
import { unwrapOrThrow } from "@taskloom/kit";
import { Task, type CreateTask, type Role } from "@taskloom/shared";
import type { Server } from "./server.ts";

export const PASSWORD = "correct horse battery";

/** Calls the REST API with `token`. */
export function restClient(server: Server, token: string) {
  return async (method: string, route: string, body?: object) => {
    const response = await fetch(`${server.url}/api/v1${route}`, {
      method,
      headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
      body: body ? JSON.stringify(body) : null,
    });
    const answer: unknown = await response.json();
    return { status: response.status, body: answer };
  };
}

/** Makes a workspace with the owner Ana and the empty project ENG. */
export async function createWorkspace(server: Server) {
  const slug = `team-${randomBytes(4).toString("hex")}`;

  async function addMember(name: string, role: Role) {
    const email = `${name.toLowerCase().replaceAll(" ", ".")}@${slug}.example.com`;
    const user = { name, email, role, workspace: slug, password: PASSWORD };
    const { token } = unwrapOrThrow(await server.withDatabase((db) => createUser(db, user)));
    return { name, email, token, rest: restClient(server, token) };
  }

  const owner = await addMember("Ana", "owner");

  /** A call by the owner that has to succeed. */
  async function api(method: string, route: string, body?: object) {
    const answer = await owner.rest(method, route, body);
    expect(answer.status, JSON.stringify(answer.body)).toBeLessThan(300);
    return answer.body;
  }
  await api("POST", "/projects", { key: "ENG", name: "Engineering" });

  return {
    slug,
    owner,
    addMember,
    api,
    boardPath: `/${slug}/projects/ENG`,
    /** Each new task goes to the top of its column. */
    addTask: async (title: string, values?: Partial<CreateTask>) =>
      Task.parse(await api("POST", "/tasks", { project: "ENG", title, ...values })),
    getTask: async (key: string) => Task.parse(await api("GET", `/tasks/${key}`)),
  };
}

export type Workspace = Awaited<ReturnType<typeof createWorkspace>>;
export type Member = Workspace["owner"];
