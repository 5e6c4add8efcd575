import { ok, type Result } from "@taskloom/kit";
import {
  ColumnTarget,
  DateOrder,
  DecimalMark,
  FieldType,
  type ImportChoices,
  type ImportQuestion,
} from "@taskloom/shared";
import { badUsage, type Problem, type Values } from "../command.ts";

/** A flag for each choice that a file can leave open. */
export const choiceFlags = {
  "date-order": { value: "ORDER", about: "How to read 03/04/2026: day-first or month-first" },
  decimal: { value: "MARK", about: "The decimal mark in 1,250: point or comma" },
  encoding: { value: "NAME", about: "The text's encoding, such as windows-1251" },
  sheet: { value: "NAME", about: "The sheet of a workbook" },
  column: {
    value: "NAME=TARGET",
    many: true,
    about: "Read a column as title, due, ignore, field:TYPE and so on. Repeatable",
  },
  status: {
    value: "NAME=KEY",
    many: true,
    about: "Give a status of the file one of the project's. Repeatable",
  },
} as const;

const TARGETS = [...ColumnTarget.options, ...FieldType.options.map((type) => `field:${type}`)];

/** The choices that the flags make. */
export function readChoices(values: Values<typeof choiceFlags>): Result<ImportChoices, Problem> {
  const dateOrder = DateOrder.optional().safeParse(values["date-order"]);
  if (!dateOrder.success) return badUsage("--date-order takes day-first or month-first.");
  const decimal = DecimalMark.optional().safeParse(values.decimal);
  if (!decimal.success) return badUsage("--decimal takes point or comma.");

  const [columns, statuses] = [values.column?.map(split), values.status?.map(split)];
  if (columns?.some(([name, target]) => name === "" || !TARGETS.includes(target))) {
    return badUsage(`--column takes NAME=TARGET, where TARGET is one of ${TARGETS.join(", ")}.`);
  }
  if (statuses?.some((pair) => pair.includes(""))) return badUsage("--status takes NAME=KEY.");
  return ok({
    dateOrder: dateOrder.data,
    decimal: decimal.data,
    encoding: values.encoding,
    sheet: values.sheet,
    statuses: statuses && Object.fromEntries(statuses),
    columns:
      columns &&
      Object.fromEntries(
        columns.map(([name, given]) => {
          const [target, type] = given.split(":");
          return [
            name,
            { target: ColumnTarget.parse(target), type: FieldType.optional().parse(type) },
          ];
        }),
      ),
  });
}

/** At the last `=`, because a name may hold one too. */
function split(pair: string): [name: string, value: string] {
  const at = pair.lastIndexOf("=");
  return [pair.slice(0, Math.max(at, 0)), pair.slice(at + 1)];
}

/** What to pass in order to answer `question`. */
export function flagFor({ choice, answers }: ImportQuestion): string {
  const oneOf = `where NAME is one of ${answers.map((answer) => JSON.stringify(answer)).join(", ")}`;
  if (choice === "title") return `--column NAME=title, ${oneOf}`;
  if (choice === "sheet") return `--sheet NAME, ${oneOf}`;
  if (choice === "encoding") return `--encoding NAME, such as ${answers.join(", ")}`;
  const flag = choice === "dateOrder" ? "--date-order" : "--decimal";
  return answers.map((answer) => `${flag} ${answer}`).join(" or ");
}
