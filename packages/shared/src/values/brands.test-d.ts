import { expectTypeOf, test } from "vitest";
import type { EventMap } from "../events/catalog.ts";
import type { Task, TaskKey } from "../tasks/schema.ts";
import type { CalendarDate } from "./dates.ts";
import type { Email } from "./email.ts";
import { TaskId, type ProjectId } from "./ids.ts";

test("one kind of id is not another", () => {
  const open = (id: TaskId) => id;
  open(TaskId.parse(""));
  // @ts-expect-error A project's id does not name a task.
  open("" as ProjectId);
  // @ts-expect-error Only parsing makes an id.
  open("0193b0c0-0000-7000-8000-000000000000");
});

test("keys, addresses and dates are text, but not all text is one", () => {
  expectTypeOf<TaskKey | Email | CalendarDate>().toExtend<string>();
  expectTypeOf<string>().not.toExtend<TaskKey | Email | CalendarDate>();
});

test("an event's name decides its data", () => {
  expectTypeOf<EventMap["task.updated"]["data"]["task"]["due"]>().toEqualTypeOf<Task["due"]>();
  expectTypeOf<EventMap["project.created"]["data"]>().not.toHaveProperty("task");
});
