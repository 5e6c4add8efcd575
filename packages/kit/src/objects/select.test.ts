import { expect, test } from "vitest";
import { isDefined } from "../guards.ts";
import { omit, omitBy, pick, pickBy } from "./select.ts";

const task: { id: number; title: string; due: undefined; owner?: string } = Object.freeze({
  id: 0,
  title: "",
  due: undefined,
});

test("pick keeps an undefined value, and leaves an absent key absent", () => {
  expect(pick(task, ["id", "due", "owner"])).toStrictEqual({ id: 0, due: undefined });
  expect(pick(task, [])).toStrictEqual({});
});

test("omit copies the rest", () => {
  expect(omit(task, ["id", "owner"])).toStrictEqual({ title: "", due: undefined });
  expect(omit({ 1: "a", 2: "b" }, [1])).toStrictEqual({ 2: "b" });
});

test("pickBy and omitBy split an object by value or key", () => {
  expect(pickBy(task, isDefined)).toStrictEqual({ id: 0, title: "" });
  expect(omitBy(task, isDefined)).toStrictEqual({ due: undefined });
  expect(pickBy(task, (_, key) => key === "id")).toStrictEqual({ id: 0 });
});

test("inherited properties are not picked", () => {
  expect(Object.keys(pick({} as Record<string, unknown>, ["constructor", "__proto__"]))).toEqual(
    [],
  );
});

test("a __proto__ key stays plain data", () => {
  const text = '{"__proto__":{"admin":true}}';
  const input: Record<string, unknown> = JSON.parse(text);
  for (const copy of [
    pick(input, ["__proto__"]),
    omit(input, []),
    pickBy(input, () => true),
    omitBy(input, () => false),
  ]) {
    expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
    expect(JSON.stringify(copy)).toBe(text);
  }
  expect(Object.keys(omit(input, ["__proto__"]))).toEqual([]);
});
