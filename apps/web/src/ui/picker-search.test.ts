import { expect, it } from "vitest";
import { search } from "./picker-search.ts";

const names = ["Maria José", "José Lima", "王小明", "C++ (old)"];

it.each([
  ["", names],
  ["jose", ["José Lima", "Maria José"]],
  [" LIMA  jo ", ["José Lima"]],
  ["小明", ["王小明"]],
  ["++ (", ["C++ (old)"]],
  ["nobody", []],
])("searching for %j finds %j", (query, expected) => {
  expect(search(names, query, (name) => name)).toEqual(expected);
});
