import {
  allOf,
  anyOf,
  BuiltInGrouping,
  BuiltInSort,
  compareTasks,
  inScope,
  isOverdue,
  leavesOf,
  negate,
  OPEN_CATEGORIES,
  parseFilter,
  printFilter,
  Priority,
  searchText,
  StatusCategory,
  TaskScope,
} from "@taskloom/shared";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { refusal } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const team = await newTeam(api);
const { trpc, rest, email } = team.owner;
await trpc.projects.create.mutate({ key: "OPS", name: "Operations" });
const ana = (await team.add("editor", "Ana Lima")).email;

const one = (...values) => fc.constantFrom(...values);
const days = ["2026-03-11", "2026-03-12", "2026-03-13"];
const options = (...values) => values.map((value) => ({ value }));
const texts = one(
  "apple",
  "Äpfel",
  "Zebra",
  "zebra",
  "登录",
  "😀",
  "\ue000",
  "a b",
  "a_b",
  "10",
  "9",
);

/** `size` has another type in each project, and `level` other options. */
const FIELDS = {
  ENG: {
    size: [{ type: "number" }, one(-1.5, 0, 3, 10, 1e21)],
    level: [
      { type: "select", options: options("low", "none", "high", "gone") },
      one("low", "none", "high", "gone"),
    ],
    cost: [{ type: "money", currency: "USD" }, one(0, 300, 1250)],
    tags: [
      { type: "multi_select", options: options("x", "y", "a,b") },
      fc.subarray(["x", "y", "a,b"]),
    ],
    note: [{ type: "text" }, texts],
    owner: [{ type: "person" }, one(email, ana)],
  },
  OPS: {
    size: [{ type: "text" }, one("3", "10", "XL")],
    level: [{ type: "select", options: options("high", "low") }, one("high", "low")],
    cost: [{ type: "money", currency: "JPY" }, one(3, 1250)],
    on: [{ type: "date" }, one(...days)],
    ok: [{ type: "checkbox" }, fc.boolean()],
    site: [{ type: "url" }, one("https://a.example/100%25", "https://B.example")],
    mail: [{ type: "email" }, one("a@b.example", "c@b.example")],
  },
};
for (const [project, fields] of Object.entries(FIELDS)) {
  for (const [key, [settings]] of Object.entries(fields)) {
    await trpc.fields.create.mutate({ project, key, name: key, ...settings });
  }
}

// Cycle 1 is the current one in ENG, and the next in OPS.
for (const [project, startsOn] of [["ENG"], ["ENG"], ["OPS", "2999-01-01"], ["OPS"]]) {
  await trpc.cycles.create.mutate({ project, startsOn });
}

const statuses = one("backlog", "todo", "in_progress", "done", "canceled");
const seldom = one(false, false, false, true);
const inputs = one("ENG", "OPS").chain((project) =>
  fc.record({
    project: fc.constant(project),
    status: statuses,
    priority: one(...Priority.options),
    assignee: one(email, ana, null),
    archived: seldom,
    title: texts,
    description: fc.option(texts),
    labels: fc.subarray(["bug", "UI", "none"]),
    due: one(...days, null),
    cycle: one(1, 2, null),
    estimate: one(0, 0.5, 3, 13, null),
    rank: one("Zz", "a0", "a0V", "a0v", "a1"),
    fields: fc.record(
      Object.fromEntries(
        Object.entries(FIELDS[project]).map(([key, [, value]]) => [
          key,
          fc.option(value, { freq: 4 }),
        ]),
      ),
    ),
  }),
);
const keys = [];
for (const [index, input] of (await fc.sample(inputs, { seed: 1, numRuns: 60 })).entries()) {
  const { key } = await team.task({
    ...input,
    parent: index % 3 === 2 ? keys[1 + (index % 4)] : null,
  });
  keys.push(key);
  if (index % 4 === 3)
    await trpc.taskLinks.add.mutate({ task: key, type: "blocks", other: keys[index - 2] });
  if (index % 6 === 0) await trpc.tasks.delete.mutate({ task: key });
}
const elsewhere = keys[1].startsWith("ENG") ? "OPS" : "ENG";
const moved = await trpc.tasks.move.mutate({ task: keys[1], project: elsewhere });
await trpc.fields.update.mutate({
  project: "ENG",
  field: "level",
  options: options("low", "none", "high"),
});
// Around midnight in UTC and in both of the other time zones.
await api.db.$executeRaw`
  UPDATE task SET created_at = '2026-03-11T23:00Z'::timestamptz + number * interval '1 hour'`;
const all = await Promise.all(keys.map((task) => trpc.tasks.get.query({ task, trashed: true })));
const overview = await trpc.workspaces.current.query();

const [none, me, invalid] = ["none", "me", "invalid"].map((keyword) => ({ keyword }));
const day = one(...days, { keyword: "today" }, { keyword: "today-1m" });
const is = one(":", "=");
const compare = one(":", "<", "<=", ">", ">=");
const term = (field, operator, value, maxLength = 2) =>
  fc.record({
    kind: fc.constant("term"),
    field: fc.constant(field),
    operator,
    values: fc.array(value, { minLength: 1, maxLength }),
  });
const customNames = [...new Set(Object.values(FIELDS).flatMap(Object.keys))].map(
  (key) => `fields.${key}`,
);
const words = one("app", "APFEL", "bra", "登", "a_", "a b", "😀", "1", "ENG-3", "");
const leaf = fc.oneof(
  term("project", is, one("ENG", "ops")),
  term("status", is, statuses),
  term("category", is, one(...StatusCategory.options)),
  term("priority", compare, one(...Priority.options, none)),
  term("assignee", is, one(me, none, "ana lima", ana)),
  term("creator", is, one(me, none, ana)),
  term("label", is, one("BUG", "ui", "unknown", "none", none)),
  term("cycle", is, one("1", "2", "7", "current", "NEXT", none)),
  term("archived", is, one("true", "false")),
  term("key", is, one("ENG-3", "ops-4", "NO-1", keys[1])),
  term("parent", is, one(keys[1], moved.key, moved.id, keys[3].toLowerCase(), "NO-1", none)),
  term("blocked", is, one("true", "false")),
  term("estimate", compare, one("0", "0.5", "3", "4"), 1),
  term("estimate", is, one("3", "13", none)),
  term("title", is, fc.oneof(words, texts)),
  ...["due", "created", "updated", "completed"].map((field) => term(field, compare, day)),
  term("created", compare, one("2026-03-12T05:00:00Z", "2026-03-12T13:00:00.001+08:00")),
  ...["due", "completed"].map((field) => term(field, is, one(none))),
  one(...customNames).chain((field) => term(field, is, one(none, invalid))),
  term("fields.size", is, one("3", "-1.5", "10", "1e21")),
  term("fields.size", compare, one("3", "-1.5", "10", "1e21"), 1),
  term("fields.size", is, one("xl", "1")),
  term("fields.level", compare, one("low", "none", "HIGH")),
  term("fields.cost", compare, one("3", "12.5", "1250"), 1),
  term("fields.tags", is, one("x", "y", "a,b")),
  term("fields.note", is, fc.oneof(words, texts)),
  term("fields.owner", is, one(me, ana)),
  term("fields.on", compare, day),
  term("fields.ok", is, one("true", "no")),
  term("fields.site", is, one("100%", "https://b.example")),
  term("fields.mail", is, one("@B.", "a@b.example")),
  { weight: 3, arbitrary: words.map((text) => ({ kind: "text", text })) },
);
const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: leaf },
    tie("filter").map(negate),
    fc.array(tie("filter"), { minLength: 2, maxLength: 2 }).map(allOf),
    fc.array(tie("filter"), { minLength: 2, maxLength: 3 }).map(anyOf),
  ),
}));
const timeZone = one("UTC", "Asia/Shanghai", "America/Los_Angeles");
// What one project lacks is an error in `q`, so a project's scopes filter `within`.
const scopes = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ q: filter.map(printFilter), timeZone, archived: fc.boolean() }),
  },
  fc.record({
    project: one("ENG", "OPS"),
    within: fc.array(filter.map(printFilter), { maxLength: 2 }),
  }),
  fc.record({ trashed: seldom, archived: fc.boolean() }),
);

const isOpenToDoubt = ({ kind, field }) => kind === "text" || field === "parent";
function idOf(ref) {
  if (typeof ref !== "string" || !/^\w+-\d+$/.test(ref)) return ref;
  const named = all.find(({ key, formerKeys }) => [key, ...formerKeys].includes(ref.toUpperCase()));
  return named?.id ?? crypto.randomUUID();
}

/** The predicate's choice. A text or a former key that it cannot decide is settled from all tasks. */
function within(input) {
  const scope = TaskScope.parse(input);
  const verdict = inScope(scope, overview);
  return all.filter((task) => {
    if (verdict(task) !== "unknown") return verdict(task) === "yes";
    const settle = (node) => {
      if (node.field === "parent") return { ...node, values: node.values.map(idOf) };
      if (node.kind === "term") return node;
      if (node.kind === "not") return negate(settle(node.item));
      if (node.kind !== "text") return { ...node, items: node.items.map(settle) };
      const holds = [task.title, task.description].some((text) =>
        searchText(text).includes(searchText(node.text)),
      );
      const itself = { kind: "term", field: "key", operator: ":", values: [task.key] };
      return holds || idOf(node.text) === task.id ? itself : negate(itself);
    };
    const [q, ...others] = [scope.q, ...scope.within].map((text) => parseFilter(text).value);
    expect([q, ...others].flatMap(leavesOf).some(isOpenToDoubt)).toBe(true);
    const settled = { q: printFilter(settle(q)), within: others.map(settle).map(printFilter) };
    return inScope({ ...scope, ...settled }, overview)(task) === "yes";
  });
}

const sharedNames = ["fields.size", "fields.level", "fields.cost"];
const namesIn = (scope) => (scope.project ? sharedNames : customNames);

async function listAll(input) {
  const found = [];
  let cursor;
  do {
    const page = await trpc.tasks.list.query({ ...input, cursor });
    found.push(...page.items.map(({ key }) => key));
    cursor = page.nextCursor;
  } while (cursor);
  return found;
}

test("pages hold the tasks that the browser's predicate chooses, in the same order", async () => {
  expect(all.some((task) => task.invalidFields.level === "gone")).toBe(true);
  expect(all.some((task) => task.blocked)).toBe(true);
  expect(all.some((task) => task.parent === moved.key)).toBe(true);
  const lists = scopes.chain((scope) =>
    fc.record({
      scope: fc.constant(scope),
      sort: one(...BuiltInSort.options, ...namesIn(scope)),
      order: one("asc", "desc"),
      limit: one(12, 200),
    }),
  );
  await fc.assert(
    fc.asyncProperty(lists, async ({ scope, ...order }) => {
      const expected = within(scope).sort(compareTasks(order, overview.projects));
      expect(await listAll({ ...scope, ...order })).toEqual(expected.map(({ key }) => key));
    }),
    { seed: 2, numRuns: 100 },
  );
});

test("a filter with more lookups than are probed gives the same tasks", async () => {
  const padding = Array.from({ length: 8 }, (_, index) => `fields.note=absent${index}`).join(
    " or ",
  );
  await fc.assert(
    fc.asyncProperty(filter, one("created", "fields.size"), async (each, sort) => {
      const scope = { q: `${padding} or ${printFilter(each)}` };
      const expected = within(scope).sort(compareTasks({ sort, order: "asc" }, overview.projects));
      expect(await listAll({ ...scope, sort })).toEqual(expected.map(({ key }) => key));
    }),
    { seed: 4, numRuns: 50 },
  );
});

test("counts agree with the tasks, and each group can be listed", async () => {
  const counted = scopes.chain((scope) =>
    fc.tuple(fc.constant(scope), one(...BuiltInGrouping.options, ...namesIn(scope))),
  );
  await fc.assert(
    fc.asyncProperty(counted, fc.nat(), async ([scope, groupBy], pick) => {
      const tasks = within(scope);
      const { groups, ...counts } = await trpc.tasks.count.query({
        ...scope,
        groupBy,
        today: days[1],
      });
      expect(counts).toMatchObject({
        total: tasks.length,
        open: tasks.filter((task) => OPEN_CATEGORIES.includes(task.statusCategory)).length,
        done: tasks.filter((task) => task.statusCategory === "completed").length,
        overdue: tasks.filter((task) => isOverdue(task, days[1])).length,
      });
      const valuesOf = (task) => {
        const own = { ...task, category: task.statusCategory, label: task.labels };
        const values = [own[groupBy] ?? task.fields[groupBy.slice(7)] ?? []].flat();
        return values.length > 0 ? values : [null];
      };
      const sorted = (values) => values.map((value) => JSON.stringify(value)).sort();
      expect(sorted(groups.flatMap(({ value, count }) => Array(count).fill(value)))).toEqual(
        sorted(tasks.flatMap(valuesOf)),
      );

      const { value = null } = groups[pick % groups.length] ?? {};
      const grouped = { ...scope, group: { by: groupBy, value } };
      const members = tasks.filter((task) => valuesOf(task).includes(value));
      expect(within(grouped)).toEqual(members);
      expect((await listAll(grouped)).sort()).toEqual(members.map(({ key }) => key).sort());
    }),
    { seed: 3, numRuns: 80 },
  );
});

test("a bad filter is refused with its position and the near name, in the reader's language", async () => {
  const { status, body } = await rest(
    "GET",
    `/tasks?q=${encodeURIComponent("due:none fields.levl:low")}`,
  );
  expect(status).toBe(400);
  expect(body.issues).toEqual([
    {
      path: ["q"],
      message: expect.stringMatching(/^At character 10: .*Did you mean fields\.level\?$/),
    },
  ]);
  const chinese = await fetch(`${api.url}/api/v1/tasks?q=status:tood`, {
    headers: { authorization: `Bearer ${team.owner.token}`, "accept-language": "zh-CN" },
  });
  expect((await chinese.json()).issues[0].message).toMatch(/^第 8 个字符处：.*是否想输入 todo？$/);
});

test.each([
  ["q", `q=${"a".repeat(2_001)}`],
  ["q", "q=a%00"],
  ["q", "q=fields.on:today&project=ENG"],
  ["timeZone", "timeZone=Mars/Olympus"],
  ["sort", "sort=fields.sise"],
  ["sort", "sort=size"],
])("a bad %s is a 400", async (path, query) => {
  expect(await rest("GET", `/tasks?${query}`)).toMatchObject({
    status: 400,
    body: { issues: [{ path: [path] }] },
  });
});

test.each([
  [
    "a thousand words",
    Array.from({ length: 1_000 }, (_, at) => String.fromCodePoint(0x4e00 + at)).join(" "),
  ],
  ["the ends of the calendar", "created<0001-01-01 or created>9999-12-31"],
  ["SQL", String.raw`"'; DROP TABLE task; --" title:"\\' & !:*" fields.note:%_`],
])("a filter of %s is answered", async (_, q) => {
  expect(await listAll({ q, timeZone: "Asia/Shanghai" })).toEqual([]);
});

test("a filter that tests too many values in too many projects is refused", async () => {
  const many = `fields.size:${Array(900).fill(1).join()}`;
  const tooMany = trpc.tasks.list.query({ q: many, within: [many, many] });
  expect((await refusal(tooMany)).message).toContain("4,000");
  expect(await listAll({ q: many, within: [many] })).toEqual(await listAll({ q: "fields.size:1" }));
});

test("a cursor of another order is refused", async () => {
  const { nextCursor: cursor } = await trpc.tasks.list.query({ limit: 1, sort: "title" });
  expect((await refusal(trpc.tasks.list.query({ cursor, sort: "due" }))).issues).toMatchObject([
    { path: ["cursor"] },
  ]);
});

test("a page reflects exactly the events up to its seq, while tasks are being made", async () => {
  const busy = await newTeam(api);
  await busy.owner.trpc.fields.create.mutate({
    project: "ENG",
    key: "n",
    name: "N",
    type: "number",
  });
  const before = (await busy.events()).length;
  const writes = { done: false };
  const writing = (async () => {
    for (let n = 0; n < 25; n += 1) await busy.task({ title: "racing", fields: { n } });
    writes.done = true;
  })();
  const read = async (input) => {
    do {
      const { items, seq } = await busy.owner.trpc.tasks.list.query(input);
      expect(items).toHaveLength(seq - before);
    } while (!writes.done);
  };
  await Promise.all([writing, ...[{}, { q: "racing" }, { sort: "fields.n" }].map(read)]);
});
