import { err, ok, type Result } from "@taskloom/kit";
import { LIMITS, type ImportChoices } from "@taskloom/shared";
import { parseCsv } from "./files/csv.ts";
import { decode } from "./files/decode.ts";
import { parseJson } from "./files/json.ts";
import { readWorkbook } from "./files/workbook.ts";
import { say } from "./messages.ts";
import type { Reading } from "./plan/draft.ts";
import { makePlan } from "./plan/make-plan.ts";
import type { ImportPlan } from "./plan/plan.ts";
import { Stop, tooLarge, unreadable, type ImportProblem } from "./problem.ts";
import { createSession, type Destination, type Session } from "./session.ts";
import { readGrid, readJson } from "./sources/sources.ts";

const ZIP = [0x50, 0x4b];
/** The container of xls workbooks, and of xlsx ones that have a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const PDF = [0x25, 0x50, 0x44, 0x46, 0x2d];

/**
 * Finds what kind of file `bytes` are, and plans its tasks for `project`. Nothing is stored.
 * After `onDecoded`, the bytes are no longer needed.
 */
export async function readImport(
  bytes: Uint8Array,
  project: Destination,
  choices: ImportChoices = {},
  { onDecoded }: { onDecoded?: () => void } = {},
): Promise<Result<ImportPlan, ImportProblem>> {
  const session = createSession(project, choices);
  try {
    const { reading, encoding } = await read(bytes, session, onDecoded);
    return ok({ ...makePlan(reading, session), encoding });
  } catch (error) {
    if (error instanceof Stop) return err(error.problem);
    throw error;
  }
}

async function read(
  bytes: Uint8Array,
  session: Session,
  onDecoded: (() => void) | undefined,
): Promise<{ reading: Reading; encoding: string | null }> {
  const startsWith = (mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (bytes.length > LIMITS.importBytes) throw tooLarge(say.tooBig(LIMITS.importBytes));
  if (startsWith(COMPOUND_FILE)) throw unreadable(say.oldWorkbook());
  if (startsWith(PDF)) throw unreadable(say.unknown());
  // A header may start with the letters PK too, but not with a control character after them.
  if (startsWith(ZIP) && (bytes[2] ?? 0xff) < 9) {
    return { reading: readGrid(await readWorkbook(bytes, session), session), encoding: null };
  }

  const { encoding, ...parsed } = parse(bytes, session, onDecoded);
  const reading =
    "json" in parsed ? readJson(parsed.json, session) : readGrid(parsed.grid, session);
  return { reading, encoding };
}

/** A function of its own, so that the text can be collected while what it held is read. */
function parse(
  bytes: Uint8Array,
  session: Session,
  onDecoded: (() => void) | undefined,
): { encoding: string } & ({ json: unknown } | { grid: ReturnType<typeof parseCsv> }) {
  const { text: decoded, encoding } = decode(bytes, session);
  onDecoded?.();
  // As it is copied from a chat or a wiki.
  const text = decoded.startsWith("```")
    ? decoded.trimEnd().replace(/^.*\r?\n|```$/g, "")
    : decoded;
  if (!/\S/.test(text)) throw unreadable(say.empty());
  if (/^\s*<[?!a-z]/i.test(text)) throw unreadable(say.markup());
  // "[Draft] Office move" is a title above a header.
  return /^\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[{["\]]|\d+\s*,|$))/.test(text)
    ? { encoding, json: parseJson(text) }
    : { encoding, grid: parseCsv(text) };
}
