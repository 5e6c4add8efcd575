import { searchText } from "@taskloom/shared";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();

async function searchingTeam() {
  const team = await newTeam(api);
  const { trpc, rest } = team.owner;
  const search = async (q: string) =>
    (await rest("GET", `/search?q=${encodeURIComponent(q)}`)).body.items;
  const titles = async (q: string) => (await search(q)).map(({ task }) => task.title).sort();
  const listed = async (q: string) =>
    (await trpc.tasks.list.query({ q })).items.map(({ title }) => title).sort();
  return { ...team, trpc, search, titles, listed };
}
const marked = (pieces) => pieces.map(({ text, match }) => (match ? `[${text}]` : text)).join("");

/** Each title, and queries that find it alone, with the part that they mark. */
const FINDS = {
  Änderung: { änderung: "Änderung", anderung: "Änderung", "A\u0308ND": "Änd" },
  Straße: { STRASSE: "Straße", straß: "Straß" },
  ΟΔΟΣΤΡΩΜΑ: { οδός: "ΟΔΟΣ" },
  "Łódź İstanbul": { lodz: "Łódź", istanbul: "İstanbul" },
  "ＡＰＩ ｶﾞｲﾄﾞ": { api: "ＡＰＩ", ガイド: "ｶﾞｲﾄﾞ" },
  修复登录页面: { 登录: "登录", 面: "面", 修: "修", 复登录页: "复登录页" },
  登记录像login: { 记录: "记录", 像log: "像log" },
  "로그인을 고치기": { 그인: "그인" },
  किताब: { किता: "किता" },
  कुत्ता: { कु: "कु" },
  กินข้าว: { กิน: "กิน", ข้าว: "ข้าว" },
  กันยา: { กัน: "กัน" },
  مُحَمَّد: { محمد: "مُحَمَّد" },
  authentication: { auth: "auth" },
  oauth: { OA: "oa" },
  "100% done": { "100%": "100%", "%": "%" },
  "1000 done": { "1000": "1000" },
  a_b: { a_b: "a_b" },
  "axb a b": { '"a  b"': "a b" },
  "C++ isn’t 🚀": { "c++": "C++", "isn't": "isn’t", "🚀": "🚀" },
};
const world = await searchingTeam();
for (const title of Object.keys(FINDS)) await world.task({ title });

test.each(
  Object.entries(FINDS).flatMap(([title, queries]) =>
    Object.entries(queries).map(([q, part]) => [q, title, part]),
  ),
)("%s finds %s", async (q, title, part) => {
  expect((await world.search(q)).map((hit) => marked(hit.title))).toEqual([
    title.replace(part, `[${part}]`),
  ]);
  expect(await world.listed(q)).toEqual([title]);
});

test.each(["", " ", '"', "\u0301", "status:", "( or", "\\", "'&|!:*"])(
  "%j is no error",
  async (q) => {
    expect(await world.search(q)).toEqual([]);
  },
);

test("the index finds exactly the texts that contain a query", async () => {
  const team = await searchingTeam();
  const unit = fc.constantFrom(
    ..."a b ß É 1 _ - ' 登 录 𠀀 ー 한 ก ิ 。".split(" "),
    " ",
    "x".repeat(23),
  );
  const titles = (await fc.sample(fc.string({ unit, minLength: 4 }), { seed: 1, numRuns: 25 })).map(
    (text) => `z${text}z`,
  );
  for (const title of titles) await team.task({ title });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...titles),
      fc.nat(8),
      fc.nat(30),
      async (title, start, length) => {
        const part = Array.from(title)
          .slice(start, start + length + 1)
          .join("");
        const holding = titles.filter((each) => searchText(each).includes(searchText(part)));
        expect(await team.listed(`"${part}"`)).toEqual(holding.sort());
      },
    ),
    { seed: 2, numRuns: 80 },
  );
});

test("keys come first, then titles, then the rest with a snippet, across projects", async () => {
  const team = await searchingTeam();
  await team.trpc.projects.create.mutate({ key: "OPS", name: "Operations" });
  await team.task({ title: "Crash" });
  await team.task({ title: "Crash on start, like ENG-1", project: "OPS" });
  await team.task({ title: "A crash", archived: true });
  await team.task({
    title: "Slow",
    description: `${"Some words. ".repeat(500)}Then it\n\nCRASHES badly.`,
  });
  const { key } = await team.task({ title: "Odd" });
  await team.trpc.comments.add.mutate({ task: key, body: "Seen a crash too" });
  const hits = async (q) =>
    (await team.search(q)).map((hit) => [hit.task.key, hit.matchedIn, marked(hit.snippet)]);

  expect(await hits("crash")).toEqual([
    ["ENG-1", "title", ""],
    ["OPS-1", "title", ""],
    ["ENG-2", "title", ""],
    ["ENG-4", "comment", "Seen a [crash] too"],
    ["ENG-3", "description", expect.stringMatching(/^….{20,40}Then it \[CRASH\]ES badly\.$/)],
  ]);
  expect(await hits("eng-1")).toEqual([
    ["ENG-1", "key", ""],
    ["OPS-1", "title", ""],
  ]);
  expect(await hits("#4")).toEqual([["ENG-4", "key", ""]]);
  expect(await hits("odd seen")).toEqual([["ENG-4", "comment", "[Seen] a crash too"]]);
  expect(await world.search("crash")).toEqual([]);
});

test("the index follows edits and the trash, and is written only when text changes", async () => {
  const team = await searchingTeam();
  const { key: task, id } = await team.task({ title: "Before", description: "secret" });
  const writes = () =>
    api.db.$queryRaw`SELECT xmin::text FROM search_text WHERE task_id = ${id}::uuid ORDER BY part`;
  const first = await writes();
  await team.trpc.tasks.update.mutate({ task, status: "done", title: "Before" });
  expect(await writes()).toEqual(first);

  await team.trpc.tasks.update.mutate({ task, title: "After", description: null });
  expect(await Promise.all(["before", "secret", "after"].map(team.titles))).toEqual([
    [],
    [],
    ["After"],
  ]);
  await team.trpc.tasks.delete.mutate({ task });
  expect(await team.titles("after")).toEqual([]);
  await team.trpc.trash.empty.mutate();
  expect(await writes()).toEqual([]);
});

test.each([
  [
    "different words",
    Array.from({ length: 40_000 }, (_, at) => (at + 50_000).toString(36)).join(" "),
  ],
  [
    "Chinese",
    Array.from({ length: 200_000 }, (_, at) =>
      String.fromCodePoint(0x4e00 + (((at * at) % 19_997) + (at >> 10))),
    ).join(""),
  ],
  ["one word", "w".repeat(200_000)],
])("the longest text of %s is searchable to its end", async (_, text) => {
  const team = await searchingTeam();
  await team.task({ title: "Long", description: `${text.slice(0, 199_990)} 终点 finale` });
  expect((await team.search("终点 fina")).map((hit) => marked(hit.snippet))).toEqual([
    expect.stringMatching(/\[终点\] \[fina\]le$/),
  ]);
  expect(await team.titles("终点站")).toEqual([]);
});
