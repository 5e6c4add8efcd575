import { expect, it } from "vitest";
import { scrollShift } from "./scroll-shift.ts";

it.each([
  ["a row came in above", [36, 36, 36], 36],
  ["a row above left", [-36, -36, -36], -36],
  ["a row came in further down", [0, 0, 36, 36], 0],
  ["the first row moved far away", [9000, -36, -36], -36],
  ["the second row moved down a few", [0, 108, -36, -36, -36, 0], 0],
  ["the first row moved down a few", [72, -36, -36, 0, 0], 0],
  ["the first row left", [undefined, -36, -36], -36],
  ["every row left", [undefined, undefined], 0],
])("follows the rows in view when %s", (_case, moves, shift) => {
  expect(scrollShift(moves)).toBe(shift);
});
