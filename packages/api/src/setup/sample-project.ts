import { unwrapOrThrow } from "@taskloom/kit";
import { addDays, rankAt, today, type Project } from "@taskloom/shared";
import { addComment } from "../comments/add-comment.ts";
import type { Outcome } from "../core/outcome.ts";
import { createProject } from "../projects/create-project.ts";
import { createTask } from "../tasks/create-task.ts";
import type { Work } from "../write/work.ts";
import { sampleTasks } from "./sample-tasks.ts";
import { text } from "./sample-text.ts";

/** Makes a project to look around in, through the same operations as any other. */
export async function createSampleProject(work: Work): Promise<Outcome<Project>> {
  const project = await createProject(work, {
    key: "WEB",
    name: text.project(),
    color: "indigo",
  });
  if (!project.ok) return project;

  for (const [index, { mine, dueInDays, comment, ...values }] of sampleTasks().entries()) {
    const task = unwrapOrThrow(
      await createTask(work, {
        ...values,
        project: project.value.key,
        assignee: mine ? work.actor.ref : null,
        due: dueInDays === undefined ? null : addDays(today(work.now), dueInDays),
        rank: rankAt(new Date(work.now.getTime() - index * 1_000)),
      }),
    );
    if (comment) unwrapOrThrow(await addComment(work, { task: task.key, body: comment }));
  }
  return project;
}
