import { describe, expect, it } from "vitest";
import { usableView } from "./usable-view.ts";
import { PROJECT_VIEWS, readView, type View, WORKSPACE_VIEWS, writeView } from "./view.ts";

const { usual } = PROJECT_VIEWS;
const unusual: View = {
  q: 'label:"a,b & c=d",缺陷 fields.points>3',
  layout: "list",
  group: "fields.size",
  sort: "fields.points",
  order: "desc",
  columns: ["key", "fields.points"],
  archived: true,
  show: "overdue",
};

describe("the view in the URL", () => {
  it("is a board in manual order by default, and then writes nothing", () => {
    expect(readView("", PROJECT_VIEWS)).toMatchObject({ layout: "board", sort: "manual", q: "" });
    expect(writeView("", usual, PROJECT_VIEWS)).toBe("");
  });

  it("reads back what it wrote", () => {
    expect(readView(writeView("", unusual, PROJECT_VIEWS), PROJECT_VIEWS)).toEqual(unusual);
  });

  it("can undo each setting of a saved view", () => {
    const saved = { ...PROJECT_VIEWS, usual: { ...unusual, show: null } };
    const bare = { ...usual, columns: [] };
    expect(readView("", saved)).toEqual(saved.usual);
    expect(readView(writeView("", bare, saved), saved)).toEqual(bare);
  });

  it("keeps the open task and replaces the old view", () => {
    const search = writeView("task=ENG-1&q=bug", { ...usual, layout: "list" }, PROJECT_VIEWS);
    expect(search).toBe("task=ENG-1&layout=list");
  });

  it.each(["layout=gantt&group=__proto__&sort=&order=up&archived=maybe&show=all", "%&&=="])(
    "falls back on nonsense: %s",
    (search) => {
      expect(readView(search, PROJECT_VIEWS)).toEqual(usual);
    },
  );

  it("keeps the good columns among bad and repeated ones", () => {
    expect(readView("columns=due,huge,due", PROJECT_VIEWS).columns).toEqual(["due"]);
  });

  it("offers a page only its own layouts", () => {
    expect(readView("layout=board", WORKSPACE_VIEWS).layout).toBe("list");
  });
});

describe("a view that names what does not exist", () => {
  const vocabulary = { projects: [], labels: [], people: [], me: { id: "1", email: null } };

  it("keeps the rest, and says what it left out", () => {
    const asked = { ...unusual, q: "priority:high fields.points>3" };
    expect(usableView(asked, vocabulary)).toMatchObject({
      view: { q: "priority:high", group: "none", sort: "created", columns: ["key"] },
      problem: { position: 14 },
      missing: ["size", "points"],
    });
  });

  it("keeps a choice's other values, so that it shows no more than before", () => {
    const { view } = usableView({ ...usual, q: "priority:high,gone,low" }, vocabulary);
    expect(view.q).toBe("priority:high,low");
  });

  it.each(["(priority:high", "word ".repeat(1_000), "a\0b"])(
    "asks for nothing that is refused",
    (q) => {
      const { view, problem } = usableView({ ...usual, q }, vocabulary);
      expect(view.q).toBe("");
      expect(problem).toBeDefined();
    },
  );
});
