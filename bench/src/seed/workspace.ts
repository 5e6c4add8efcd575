import { pool } from "@taskloom/kit";
import type { Client } from "../client.ts";
import { taskloom } from "../processes.ts";
import { FIELDS, newTask, PEOPLE, RARE_WORD, words } from "./content.ts";

export const WORKSPACE = "acme";
export const PASSWORD = "correct horse battery";

/** Makes the members, and gives the first one's token. */
export async function addPeople(databaseUrl: string): Promise<string> {
  const tokens: string[] = [];
  for (const email of PEOPLE) {
    const flags = { email, workspace: WORKSPACE, role: "owner", password: PASSWORD };
    const args = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value]);
    const printed = await taskloom(["admin", "create-user", ...args, "--json"], {
      DATABASE_URL: databaseUrl,
    });
    const { token }: { token: string } = JSON.parse(printed);
    tokens.push(token);
  }
  return tokens[0] ?? "";
}

/** Makes a project through the API. Every third task has a comment. */
export async function addProject(api: Client, project: string, tasks: number): Promise<void> {
  await api.send("POST", "/projects", { key: project, name: project });
  for (const field of FIELDS) await api.send("POST", `/projects/${project}/fields`, field);
  const drafts = Array.from({ length: tasks }, (_, index) => ({
    task: newTask(project, index === 500 ? RARE_WORD : ""),
    comment: index % 3 === 0 ? { body: words(20) } : undefined,
  }));
  await pool(
    drafts,
    async ({ task, comment }) => {
      const { key } = await api.json<{ key: string }>("POST", "/tasks", task);
      if (comment) await api.send("POST", `/tasks/${key}/comments`, comment);
    },
    { concurrency: 8 },
  );
}
