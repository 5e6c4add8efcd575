import type { Priority } from "@taskloom/shared";

interface SampleTask {
  title: string;
  status: string;
  priority?: Priority;
  labels?: string[];
  description?: string;
  dueInDays?: number;
  mine?: true;
  comment?: string;
}

/** The sample project's tasks, in the order in which its board shows them. */
export const SAMPLE_TASKS: SampleTask[] = [
  {
    title: "Start here: open this task",
    status: "todo",
    priority: "high",
    labels: ["guide"],
    mine: true,
    description: [
      "This project is a sample. Change anything you like.",
      "",
      "- Drag a card to another column, or move it with the keyboard.",
      "- Press `C` to create a task.",
      "- Open this board in a second window, and watch your edits arrive.",
      "",
      "Descriptions and comments are **Markdown**. When you have seen enough, delete the project in its settings.",
    ].join("\n"),
    comment: "Comments and the history of a task appear here.",
  },
  {
    title: "Invite your team",
    status: "todo",
    priority: "medium",
    labels: ["guide"],
    mine: true,
    dueInDays: 2,
    description:
      "Under **Settings**, **Members**, make an invitation link and send it however you like. No mail server is needed.",
  },
  {
    title: "Write the copy for the pricing page",
    status: "todo",
    labels: ["content"],
    dueInDays: 7,
  },
  { title: "Redirect the old blog addresses", status: "todo", priority: "low" },
  {
    title: "Sign-up form loses its text when the session expires",
    status: "in_progress",
    priority: "urgent",
    labels: ["bug"],
    mine: true,
    dueInDays: -1,
    description: [
      "### To reproduce",
      "",
      "1. Fill in half of the form.",
      "2. Wait until the session expires.",
      "3. Press **Continue**.",
      "",
      "The page reloads and the form is empty.",
    ].join("\n"),
  },
  {
    title: "Design the navigation for small screens",
    status: "in_progress",
    priority: "high",
    labels: ["design"],
    dueInDays: 3,
    description:
      "- [x] Collect the ten most visited pages\n- [ ] Sketch two layouts\n- [ ] Try both at 390 px",
  },
  {
    title: "Serve smaller images on the home page",
    status: "in_progress",
    priority: "medium",
    labels: ["performance"],
  },
  { title: "Add a dark theme", status: "backlog", priority: "low", labels: ["design"] },
  { title: "Translate the help pages", status: "backlog", labels: ["content"] },
  { title: "Search across the documentation", status: "backlog", priority: "medium" },
  {
    title: "Choose the typeface and colours",
    status: "done",
    priority: "medium",
    labels: ["design"],
    mine: true,
  },
  { title: "Set up the staging server", status: "done", priority: "high" },
  {
    title: "Play a video behind the headline",
    status: "canceled",
    labels: ["design", "performance"],
  },
];
