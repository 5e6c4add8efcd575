import type { LinkType } from "@taskloom/shared";
import { say } from "../messages.ts";
import type { Dialect, Role } from "../table/dialect.ts";
import { cellAt, columnNamed, type Column, type Table } from "../table/table.ts";
import { cellOf } from "../values/cell.ts";
import { categoryOf, squash } from "../values/words.ts";
import { parseDate } from "../values/written-date.ts";
import { jiraToMarkdown } from "./jira-markup.ts";
import { attachmentLinks, withSections } from "./markdown.ts";

/** Jira's own bookkeeping, and what says the same for every row. */
const IGNORED =
  /^(project(type|lead|leadid|description|url|key|name)|parentsummary|lastviewed|statuscategorychanged|watchers|logwork|customfield(rank|development|issuecolor|chart.*))$/;
const SELECTS = ["issuetype", "resolution", "securitylevel"];
const LISTS = /^(components?|sprint|fixversions?|affectsversions?)$/;
const PEOPLE = ["assignee", "reporter", "creator", "watchers"];

function linkRole(direction: string, kind: string): Role {
  const isOutward = direction.toLowerCase() === "outward";
  const types: Record<string, [LinkType, LinkType]> = {
    blocks: ["blocks", "blocked_by"],
    duplicate: ["duplicates", "duplicated_by"],
  };
  const known = Object.hasOwn(types, squash(kind)) ? types[squash(kind)] : undefined;
  return { target: known?.[isOutward ? 0 : 1] ?? "relates" };
}

function roleOf({ name: written, word }: Column): Role | undefined {
  const name = written.normalize("NFKC");
  if (IGNORED.test(word)) return { target: "ignore" };
  if (word === "attachment") return { target: "description", own: true };
  if (word === "watchersid") return { target: "ignore" };
  if (word === "assigneeid") return { target: "assignee", own: true };
  if (word === "reporterid" || word === "creatorid") return { target: "creator", own: true };
  if (word === "customfieldepiclink") return { target: "parent" };
  if (SELECTS.includes(word)) return { target: "field", type: "select" };
  if (LISTS.test(word)) return { target: "field", type: "multi_select" };
  const [, direction, kind] =
    /^(outward|inward)[ _]?issue[ _]?link[ _]?\((.*)\)$/i.exec(name) ?? [];
  if (direction && kind) return linkRole(direction, kind);
  const custom = /^custom[ _]?field[ _]?\((.+)\)$/i.exec(name)?.[1];
  return custom === undefined ? undefined : { target: "field", name: custom };
}

/** Comments and mentions name an account. Its person's name is in the columns beside the ids. */
function accountNames(table: Table): Map<string, string> {
  const names = new Map<string, string>();
  for (const word of PEOPLE) {
    const [people, ids] = [columnNamed(table, word), columnNamed(table, `${word}id`)];
    for (const row of ids ? table.rows : []) {
      const { all } = cellAt(row, people);
      for (const [at, id] of cellAt(row, ids).all.entries()) if (all[at]) names.set(id, all[at]);
    }
  }
  return names;
}

/** `date;account;rest`, where the rest may hold more semicolons. */
function splitEntry(entry: string): { date: string; account: string; rest: string } {
  const [date = "", account = "", ...rest] = entry.split(";");
  const isEntry = rest.length > 0 && parseDate(date) !== undefined;
  return isEntry ? { date, account, rest: rest.join(";") } : { date: "", account: "", rest: entry };
}

export const jira: Dialect = {
  format: "jira",
  detect: (has) => has("summary", "issuekey") || has("summary", "issueid"),
  roleOf,
  open(table, { warn }) {
    const names = accountNames(table);
    const nameOf = (account: string): string => names.get(account) ?? account;
    const markdown = (text: string): string => jiraToMarkdown(text, nameOf);
    const attachment = columnNamed(table, "attachment");
    const resolution = columnNamed(table, "resolution");
    const files = table.rows.reduce((count, row) => count + cellAt(row, attachment).all.length, 0);
    if (files > 0) warn(null, say.attachments(files));

    return {
      name: table.rows[0] && cellAt(table.rows[0], columnNamed(table, "projectname")).text,
      markdown,
      comments(column, cells, instants) {
        const entries = cells.map(({ row, all }) =>
          all.map((text) => ({ row, ...splitEntry(text) })),
        );
        const times = instants(
          column,
          entries.flat().map(({ row, date }) => cellOf(row, [date])),
        ).values();
        return entries.map((own) =>
          own.map(({ account, rest }) => ({
            author: nameOf(account.trim()) || null,
            body: markdown(rest),
            createdAt: times.next().value ?? null,
          })),
        );
      },
      finish(draft, row) {
        // Jira closes what was dropped like what was done, and tells them apart by resolution.
        const category = draft.status?.category ?? categoryOf(draft.status?.name ?? "");
        if (category === "completed" && categoryOf(cellAt(row, resolution).text) === "canceled") {
          draft.status = { category: "canceled" };
        }
        const links = cellAt(row, attachment).all.map((entry) => {
          const parts = splitEntry(entry).rest.split(";");
          return { url: parts.pop() ?? "", name: parts.join(";") };
        });
        if (links.length > 0)
          draft.description = withSections(draft.description, attachmentLinks(links));
      },
    };
  },
};
