import { compareText, Rank } from "@taskloom/shared";
import { describe, expect, it } from "vitest";
import { landingGap, placementPatch } from "./placement.ts";

const manual = { sort: "manual", order: "asc" } as const;
const visitor = { id: "x", status: "done", rank: "a0V" };

/** A column of cards named a, b, c… with these ranks. */
const columnOf = (ranks: string[], hasMore = false) => ({
  status: "todo",
  hasMore,
  tasks: ranks.map((rank, index) => ({ id: "abcde".charAt(index), status: "todo", rank })),
});

/** The column's ids after the move, sorted as the server would. */
function after(
  id: string,
  column: ReturnType<typeof columnOf>,
  gap: number,
  order: "asc" | "desc" = "asc",
) {
  const card = column.tasks.find((each) => each.id === id) ?? visitor;
  const rank = Rank.parse(placementPatch(card, column, gap, { sort: "manual", order })?.rank);
  const sign = order === "asc" ? 1 : -1;
  return [...column.tasks.filter((each) => each !== card), { ...card, rank }]
    .toSorted((a, b) => sign * (compareText(a.rank, b.rank) || compareText(a.id, b.id)))
    .map((each) => each.id)
    .join("");
}

describe("a drop in manual order", () => {
  const column = columnOf(["a1", "a2", "a3"]);

  it.each(["xabc", "axbc", "abxc", "abcx"])("lands where it was aimed: %s", (expected) => {
    const gap = expected.indexOf("x");
    expect(after("x", column, gap)).toBe(expected);
    expect(after("x", columnOf(["a3", "a2", "a1"]), gap, "desc")).toBe(expected);
  });

  it("moves a card up and down its own column", () => {
    expect(after("a", column, 2)).toBe("bac");
    expect(after("a", column, 3)).toBe("bca");
    expect(after("c", column, 0)).toBe("cab");
  });

  it("names the status only when it changes", () => {
    const own = { id: "a", status: "todo", rank: "a1" };
    expect(placementPatch(visitor, column, 0, manual)).toHaveProperty("status", "todo");
    expect(placementPatch(own, column, 3, manual)).not.toHaveProperty("status");
  });

  it("changes nothing next to the card itself, or past the end that it is at", () => {
    const [first, last] = [
      { id: "a", status: "todo", rank: "a1" },
      { id: "c", status: "todo", rank: "a3" },
    ];
    for (const gap of [-1, 0, 1]) expect(placementPatch(first, column, gap, manual)).toBeNull();
    for (const gap of [2, 3, 4]) expect(placementPatch(last, column, gap, manual)).toBeNull();
  });

  it("keeps the rank in an empty column", () => {
    expect(placementPatch(visitor, columnOf([]), 0, manual)).toEqual({ status: "todo" });
  });

  it("passes cards of equal rank in the direction of travel", () => {
    const tied = columnOf(["a1", "a2", "a2", "a3"]);
    expect(after("a", tied, 2)).toBe("bcad");
    expect(after("d", tied, 2)).toBe("adbc");
    expect(after("x", tied, 2)).toBe("abcxd");
    expect(after("b", tied, 3)).toBe("acbd");
    expect(after("c", tied, 1)).toBe("acbd");
  });

  it("stays among the loaded cards when more follow", () => {
    const partial = columnOf(["a1", "a2", "a3"], true);
    expect(landingGap(visitor, partial, 3)).toBe(2);
    expect(after("x", partial, 3)).toBe("abxc");
    expect(after("x", columnOf(["a1", "a2", "a2"], true), 3)).toBe("axbc");
  });
});

describe("a drop in any other order", () => {
  const byTitle = { sort: "title", order: "asc" } as const;
  const column = columnOf(["a2", "a1"]);

  it("changes only the status", () => {
    expect(placementPatch(visitor, column, 1, byTitle)).toEqual({ status: "todo" });
  });

  it("changes nothing within a column", () => {
    expect(placementPatch({ id: "a", status: "todo", rank: "a2" }, column, 2, byTitle)).toBeNull();
  });
});
