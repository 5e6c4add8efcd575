import { unwrapOrThrow } from "@taskloom/kit";
import { addDays, rankAt, today, type Color, type Project } from "@taskloom/shared";
import { addComment } from "../comments/add-comment.ts";
import type { Outcome } from "../core/outcome.ts";
import { createCycle } from "../cycles/plan-cycle.ts";
import { createField } from "../fields/create-field.ts";
import { createLabel } from "../labels/create-label.ts";
import { createProject } from "../projects/create-project.ts";
import { createTask } from "../tasks/create-task.ts";
import type { Work } from "../write/work.ts";
import { sampleTasks } from "./sample-tasks.ts";
import { text } from "./sample-text.ts";

/** Makes a project to look around in, through the same operations as any other. */
export async function createSampleProject(work: Work, timeZone = "UTC"): Promise<Outcome<Project>> {
  const project = await createProject(work, {
    key: "WEB",
    name: text.project(),
    color: "indigo",
    timeZone,
  });
  if (!project.ok) return project;

  await addVocabulary(work, project.value.key);
  const cycle = unwrapOrThrow(await createCycle(work, { project: project.value.key }));
  for (const [index, { mine, dueInDays, comment, ...values }] of sampleTasks().entries()) {
    const task = unwrapOrThrow(
      await createTask(work, {
        ...values,
        project: project.value.key,
        assignee: mine ? work.actor.ref : null,
        due: dueInDays === undefined ? null : addDays(today(work.now, timeZone), dueInDays),
        cycle: values.status === "backlog" ? null : cycle.number,
        rank: rankAt(new Date(work.now.getTime() - index * 1_000)),
      }),
    );
    if (comment) unwrapOrThrow(await addComment(work, { task: task.key, body: comment }));
  }
  return project;
}

async function addVocabulary(work: Work, project: string): Promise<void> {
  const labels: [string, Color][] = [
    [text.bug(), "red"],
    [text.design(), "purple"],
    [text.content(), "blue"],
    [text.performance(), "orange"],
    [text.guide(), "teal"],
  ];
  for (const [name, color] of labels) unwrapOrThrow(await createLabel(work, { name, color }));

  const options = [
    { value: "minor", label: text.minor(), color: "yellow" as const },
    { value: "major", label: text.major(), color: "red" as const },
  ];
  unwrapOrThrow(
    await createField(work, {
      project,
      key: "severity",
      name: text.severity(),
      type: "select",
      options,
    }),
  );
  unwrapOrThrow(
    await createField(work, {
      project,
      key: "points",
      name: text.points(),
      type: "number",
      min: 0,
    }),
  );
}
