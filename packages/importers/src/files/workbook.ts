import { attempt, attemptAsync } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import { Unzip, UnzipInflate, unzipSync, zipSync, type Zippable } from "fflate";
import readSheets from "read-excel-file/universal";
import { say } from "../messages.ts";
import { ask, Stop, tooLarge, unreadable } from "../problem.ts";
import type { Session } from "../session.ts";
import { findHeader } from "../table/header.ts";
import { isBlank, type Grid } from "./grid.ts";

const STEP_BYTES = 16_384;
const isNeeded = (name: string): boolean => /\.(xml|rels)$/.test(name);

/** The chosen sheet of an xlsx file, or else its first that has a title column. */
export async function readWorkbook(bytes: Uint8Array, { choices, warn }: Session): Promise<Grid> {
  // Packed again without compression, so that the library unpacks only what has been measured.
  const { buffer } = zipSync(unpack(bytes), { level: 0 });
  const read = await attemptAsync(() => readSheets(buffer, { trim: false }));
  if (!read.ok) throw unreadable(say.badWorkbook());

  const sheets = read.value
    .map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(textOf)) }))
    .filter(({ rows }) => !rows.every(isBlank));
  const names = sheets.map(({ name }) => name);
  if (choices.sheet !== undefined && !names.includes(choices.sheet)) {
    throw ask(say.noSuchSheet(choices.sheet), { choice: "sheet", column: null, answers: names });
  }
  const chosen =
    sheets.find(({ name }) => name === choices.sheet) ??
    sheets.find(({ rows }) => findHeader(rows).hasTitle) ??
    sheets[0];
  if (!chosen) throw unreadable(say.empty());

  const others = names.filter((name) => name !== chosen.name);
  if (others.length > 0) warn(null, say.otherSheets(others));
  return { rows: chosen.rows, isWorkbook: true, endsAbruptly: false };
}

function unpack(bytes: Uint8Array): Zippable {
  const tooBig = (): Stop => tooLarge(say.unpacksTooBig(LIMITS.importUnpackedBytes));
  let [declared, isWorkbook] = [0, false];
  const listed = attempt(() =>
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (isNeeded(name)) declared += originalSize;
        isWorkbook ||= name === "xl/workbook.xml";
        return false;
      },
    }),
  );
  if (!listed.ok) throw unreadable(say.badWorkbook());
  if (declared > LIMITS.importUnpackedBytes) throw tooBig();
  if (!isWorkbook) throw unreadable(say.notWorkbook());

  // An archive can understate its sizes, so what comes out is counted too.
  const parts = new Map<string, Uint8Array[]>();
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    if (!isNeeded(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      unpacked += chunk.length;
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    const end = at + STEP_BYTES;
    const pushed = attempt(() => unzip.push(bytes.subarray(at, end), end >= bytes.length));
    if (!pushed.ok || unpacked > declared) throw unreadable(say.badWorkbook());
  }
  return Object.fromEntries(Array.from(parts, ([name, chunks]) => [name, join(chunks)]));
}

function join(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

function textOf(cell: unknown): string {
  if (typeof cell === "string") return cell.replace(/\r\n?/g, "\n");
  // Excel shows 15 digits, so 0.1 + 0.2 is 0.3 to the person who made the sheet.
  if (typeof cell === "number") return String(Number(cell.toPrecision(15)));
  if (typeof cell === "boolean") return String(cell);
  if (!(cell instanceof Date) || Number.isNaN(cell.getTime())) return "";
  // A date cell has no zone. The library gives it as UTC, a rounding error off the second.
  const written = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().slice(0, 19);
  return written.replace("T00:00:00", "");
}
