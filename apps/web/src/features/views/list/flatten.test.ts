import { expect, it } from "vitest";
import { flatten, type Section, sizeOf } from "./flatten.ts";

type Group = Section<{ id: string }>;

function group(id: string, ids: string[], more: Partial<Group & Group["list"]> = {}): Group {
  const { state = "ready", hasMore = false, ...rest } = more;
  const list = { state, hasMore, tasks: ids.map((task) => ({ id: task })) };
  return { id, headed: true, collapsed: false, counted: undefined, list, ...rest };
}

const kinds = (...groups: Group[]) => flatten(groups).map(({ kind }) => kind);

it("gives a task that is in two groups a key in each", () => {
  const rows = flatten([group("bug", ["1", "2"]), group("ux", ["1"])]);
  expect(rows.map(({ key }) => key)).toEqual(["bug", "bug/1", "bug/2", "ux", "ux/1"]);
  expect(rows.map(({ section }) => section)).toEqual([0, 0, 0, 1, 1]);
});

it("leaves out groups that are loaded or counted as empty", () => {
  expect(kinds(group("a", []), group("b", [], { state: "loading", counted: 0 }))).toEqual([]);
});

it("shows only the header of a collapsed group, and none for an ungrouped list", () => {
  expect(kinds(group("a", ["1"], { collapsed: true, hasMore: true }))).toEqual(["header"]);
  expect(kinds(group("a", ["1"], { headed: false }))).toEqual(["task"]);
});

it("holds a place for each task that is coming, within a bound", () => {
  const coming = (counted?: number) => kinds(group("a", [], { state: "loading", counted }));
  expect(coming(2)).toEqual(["header", "placeholder", "placeholder"]);
  expect(coming()).toContain("placeholder");
  expect(coming(100_000)).toEqual(coming(100));
});

it("ends in a placeholder while there is more, even if the count lags", () => {
  const lagging = group("a", ["1"], { hasMore: true, counted: 0 });
  expect(kinds(lagging)).toEqual(["header", "task", "placeholder"]);
});

it("keeps what was loaded above a failure", () => {
  const failed = group("a", ["1"], { state: "error", hasMore: true });
  expect(kinds(failed)).toEqual(["header", "task", "error"]);
});

it("trusts a fully loaded group over the server's count", () => {
  expect(sizeOf(group("a", ["1", "2"], { counted: 1 }))).toBe(2);
  expect(sizeOf(group("a", ["1", "2"], { counted: 90, hasMore: true }))).toBe(90);
  expect(sizeOf(group("a", ["1", "2"], { hasMore: true }))).toBeUndefined();
});
