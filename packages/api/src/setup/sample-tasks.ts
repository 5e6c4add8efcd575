import type { FieldValues, Priority } from "@taskloom/shared";
import { text } from "./sample-text.ts";

interface SampleTask {
  title: string;
  status: string;
  priority?: Priority;
  labels?: string[];
  fields?: FieldValues;
  description?: string;
  dueInDays?: number;
  mine?: true;
  comment?: string;
}

/** The sample project's tasks in the reader's language, in the order in which its board shows them. */
export function sampleTasks(): SampleTask[] {
  return [
    {
      title: text.start(),
      status: "todo",
      priority: "high",
      labels: [text.guide()],
      mine: true,
      description: text.startDescription(),
      comment: text.startComment(),
    },
    {
      title: text.invite(),
      status: "todo",
      priority: "medium",
      labels: [text.guide()],
      mine: true,
      dueInDays: 2,
      description: text.inviteDescription(),
    },
    { title: text.pricing(), status: "todo", labels: [text.content()], dueInDays: 7 },
    { title: text.redirects(), status: "todo", priority: "low" },
    {
      title: text.signUp(),
      fields: { severity: "major", points: 3 },
      status: "in_progress",
      priority: "urgent",
      labels: [text.bug()],
      mine: true,
      dueInDays: -1,
      description: text.signUpDescription(),
    },
    {
      title: text.navigation(),
      fields: { points: 5 },
      status: "in_progress",
      priority: "high",
      labels: [text.design()],
      dueInDays: 3,
      description: text.navigationDescription(),
    },
    {
      title: text.images(),
      fields: { severity: "minor", points: 2 },
      status: "in_progress",
      priority: "medium",
      labels: [text.performance()],
    },
    { title: text.darkTheme(), status: "backlog", priority: "low", labels: [text.design()] },
    { title: text.help(), status: "backlog", labels: [text.content()] },
    { title: text.search(), status: "backlog", priority: "medium" },
    {
      title: text.typeface(),
      status: "done",
      priority: "medium",
      labels: [text.design()],
      mine: true,
    },
    { title: text.staging(), status: "done", priority: "high" },
    { title: text.video(), status: "canceled", labels: [text.design(), text.performance()] },
  ];
}
