import { documented } from "@taskloom/shared/testing/limits";
import { LIMITS } from "@taskloom/shared";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import * as fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test, vi } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { byTitle, NEW_PROJECT, plan, problem, sample } from "../test/read.ts";
import { readImport } from "./index.ts";

describe.for(["jira", "linear", "asana", "todoist", "spreadsheet"])(
  "%s.csv, saved again",
  (name) => {
    const isSheet = name === "spreadsheet";
    const text = iconv.decode(sample(`${name}.csv`), isSheet ? "win1252" : "utf8");
    const rows = parse(text, { delimiter: isSheet ? ";" : ",", relax_column_count: true }).slice(
      isSheet ? 2 : 0,
    );
    const [header, ...body] = rows;
    const cells = (change) => stringify([header, ...body.map((row) => row.map(change))]);
    const workbook = () =>
      writeWorkbook(rows.map((row) => row.map((value) => ({ value })))).toBuffer();

    test.for(
      Object.entries({
        "with a byte-order mark": () => stringify(rows, { bom: true }),
        "as UTF-16": () =>
          iconv.encode(stringify(rows, { delimiter: "\t" }), "utf16le", { addBOM: true }),
        "as UTF-16 with no mark": () => iconv.encode(stringify(rows), "utf16be"),
        "as Windows-1252": () => iconv.encode(stringify(rows), "win1252"),
        "as GB18030": () =>
          iconv.encode(stringify([["任务清单：办公室搬迁，二〇二六年春季"], ...rows]), "gb18030"),
        "with CRLF": () => stringify(rows).replaceAll("\n", "\r\n"),
        "with CR": () => stringify(rows).replaceAll("\n", "\r"),
        "with no last line end": () => stringify(rows).trimEnd(),
        "with semicolons": () => stringify(rows, { delimiter: ";" }),
        "with a line that names the separator": () =>
          `sep=|\n${stringify(rows, { delimiter: "|" })}`,
        "with every cell quoted": () => stringify(rows, { quoted: true, quoted_empty: true }),
        "with padded cells": () => cells((cell) => ` ${cell}\u00a0`),
        "with decimal commas": () => cells((cell) => cell.replace(/^(\d+)\.(\d)$/, "$1,$2")),
        "with headers in capitals": () =>
          stringify([header.map((cell) => ` ${cell.toUpperCase()}  `), ...body]),
        "with a title and blank rows": () =>
          stringify([["Our tasks, 2026"], [], ...rows.flatMap((row) => [row, ["", ""]])]),
        "with dates in words": () =>
          cells((cell) =>
            cell
              .replace("04/03/2026", "March 4th, 2026")
              .replace("03/Oct/25 12:00 AM", "3 October 2025")
              .replace(/^2026-(\d\d)-(\d\d)$/, "2026年$1月$2日"),
          ),
        "in a Markdown fence": () => "```csv\n" + stringify(rows) + "```\n",
        "with separators in its ids": () => cells((cell) => cell.replace(/^(10)(00\d)$/, "$1,$2")),
        "with a total": () => stringify([...rows, ["Total", "", "12"]]),
        "as a workbook": workbook,
      }),
    )("%s", async ([, save]) => {
      const lower = (read) =>
        byTitle({
          ...read,
          fields: read.fields.map((field) => ({ ...field, name: field.name.toLowerCase() })),
        });
      expect(lower(await plan(await save()))).toEqual(lower(await plan(sample(`${name}.csv`))));
    });
  },
);

describe("encodings", () => {
  test.for([
    ["win1252", "Gäste – “Größe” für 5 €"],
    ["win1252", "Ação"],
    ["gb18030", "修复登录"],
    ["gb18030", "修复API错误 🙂"],
  ])("%s: %s", async ([encoding, title]) => {
    expect((await plan(iconv.encode(`Title\n${title}\n`, encoding))).tasks[0].title).toBe(title);
  });

  test.for([
    ["windows-1251", "Исправить вход для всех"],
    ["windows-1250", "Naprawić błąd połączenia"],
    ["shift_jis", "ログインを直す"],
    ["euc-kr", "로그인 오류를 수정합니다 ".repeat(3).trim()],
  ])("%s is asked about, and then read", async ([encoding, title]) => {
    const bytes = iconv.encode(`Title\n${title}\n`, encoding);
    expect((await problem(bytes)).question).toMatchObject({
      choice: "encoding",
      answers: expect.arrayContaining([encoding]),
    });
    expect((await plan(bytes, { encoding })).tasks[0].title).toBe(title);
  });
});

describe("a file is refused with its cause", () => {
  const jira = sample("jira.csv");
  const sheet = strToU8("<a/>");
  const understated = () => {
    const zip = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(5_000_000) }));
    zip.writeUInt32LE(10, zip.lastIndexOf("PK\x01\x02") + 24);
    return zip;
  };
  const unpacked = documented("Workbook to import, unpacked");
  const unpackingTo = (bytes) => {
    const zip = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(300_000) }, { level: 0 }));
    zip.writeUInt32LE(bytes, zip.lastIndexOf("PK\x01\x02") + 24);
    return zip;
  };

  test.for([
    ["empty", "", /is empty/],
    ["only blank", "\uFEFF \r\n", /is empty/],
    ["only a header", "Title,Due\n", /no tasks/],
    ["an empty list", "[]", /no tasks/],
    ["cut inside quotes", jira.subarray(0, jira.indexOf("three")), /truncated.*row 2/],
    ["cut inside a row", jira.subarray(0, jira.indexOf("Low,")), /truncated.*row, 4/],
    ["cut inside a character", Buffer.from("Title\n登录登录").subarray(0, -1), /truncated/],
    ["cut JSON", sample("trello.json").subarray(0, 500), /truncated or damaged/],
    ["other JSON", '{ "name": "x" }', /not an export/],
    ["a newer export", '{ "format": "taskloom", "version": 2, "tasks": [] }', /newer Taskloom/],
    ["a page", "<!doctype html><p>Sign in", /HTML/],
    [
      "an image",
      Buffer.from("89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489", "hex"),
      /not CSV/,
    ],
    ["an xls workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /xls workbook/],
    ["another archive", zipSync({ "a.csv": sheet }), /not an xlsx/],
    ["a cut workbook", zipSync({ "xl/workbook.xml": sheet }).subarray(0, 60), /truncated/],
    ["a workbook that unpacks too far", unpackingTo(unpacked + 1), /more than 250 MB/],
    ["a workbook that just fits, and holds nothing", unpackingTo(unpacked), /damaged/],
    ["a workbook that understates its size", understated(), /damaged/],
    ["over the limit", new Uint8Array(LIMITS.importBytes + 1), /limit of 250 MB/],
  ])("%s", async ([, file, cause]) => {
    expect((await problem(file)).message).toMatch(cause);
  });
});

test("rows are limited", async () => {
  expect(LIMITS.importRows).toBe(documented("Rows to import"));
  using _lowered = vi.spyOn(LIMITS, "importRows", "get").mockReturnValue(50);
  const file = (rows) => `Title\n${"Fix it\n".repeat(rows)}`;
  expect((await plan(file(50))).tasks).toHaveLength(50);
  for (const rows of [51, 5_000]) expect((await problem(file(rows))).message).toContain("50");
});

test("a workbook's dates, numbers and ticks keep their types, and its other sheets are named", async () => {
  const date = (iso, format) => ({ value: new Date(iso), type: Date, format });
  const tasks = [
    ["Task", "Deadline", "Created", "Budget", "Paid"].map((value) => ({ value })),
    [
      { value: "Move" },
      date("2026-03-04", "mm/dd/yyyy"),
      date("2026-01-02T09:30Z", "dd.mm.yyyy hh:mm"),
      { value: 1.125 },
      { value: true },
    ],
  ];
  const bytes = await writeWorkbook([
    { sheet: "Read me", data: [[{ value: "Made in January" }]] },
    { sheet: "Work", data: tasks },
  ]).toBuffer();
  const read = await plan(bytes, { project: { timeZone: "America/Sao_Paulo" } });
  expect(byTitle(read).Move).toMatchObject({
    due: "2026-03-04",
    createdAt: "2026-01-02T12:30:00.000Z",
    fields: { Budget: 1.125, Paid: true },
  });
  expect(read.warnings).toEqual([
    { row: null, message: 'Only one sheet was read. Left out: "Read me".' },
  ]);
  expect((await problem(bytes, { sheet: "Wrok" })).question.answers).toEqual(["Read me", "Work"]);
});

test("a sample with any bytes changed gives a plan or a problem, and never throws", async () => {
  const names = [
    "jira.csv",
    "linear.csv",
    "todoist.csv",
    "spreadsheet.csv",
    "trello.json",
    "github-rest.json",
  ];
  const edits = fc.array(
    fc.tuple(fc.nat(2_000), fc.oneof(fc.nat(255), fc.constantFrom(10, 34, 44, 48, 57))),
    { maxLength: 6 },
  );
  const property = fc.asyncProperty(fc.constantFrom(...names), edits, async (name, changes) => {
    const bytes = Buffer.from(sample(name));
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    const read = await readImport(bytes, NEW_PROJECT);
    expect(
      read.ok ? read.value.tasks.every(({ title }) => title !== "") : read.error.message,
    ).toBeTruthy();
  });
  await fc.assert(property, { seed: 7, numRuns: 400 });
});
