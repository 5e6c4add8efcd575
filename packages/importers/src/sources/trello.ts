import type { FieldType } from "@taskloom/shared";
import { checked, has } from "../files/json.ts";
import { say } from "../messages.ts";
import type { Draft, DraftStatus, Reading } from "../plan/draft.ts";
import type { Session } from "../session.ts";
import { dayAt, timestamp } from "../values/dates.ts";
import { excerpt } from "../values/lengths.ts";
import { categoryOf } from "../values/words.ts";
import { collectExtras } from "./extras.ts";
import { attachmentLinks, withSections } from "./markdown.ts";
import { Board, type Card, type Checklist } from "./trello-schema.ts";

const FIELD_TYPES = new Map<string, FieldType>([
  ["text", "text"],
  ["number", "number"],
  ["date", "date"],
  ["checkbox", "checkbox"],
  ["list", "select"],
]);

const byPosition = (a: { pos: number }, b: { pos: number }): number => a.pos - b.pos;
const byId = <Item extends { id?: string | null | undefined }>(items: Item[]): Map<unknown, Item> =>
  new Map(items.map((item) => [item.id, item]));

/** Reads a Trello board. Its lists become statuses, and its checklists part of each description. */
export function readTrello(json: unknown, { project, warn }: Session): Reading | undefined {
  if (!has(json, "cards", "lists")) return undefined;
  const board = checked(Board, json, "");
  const [lists, labels, fields] = [byId(board.lists), byId(board.labels), byId(board.customFields)];
  const members = byId([
    ...board.actions.flatMap(({ memberCreator }) => memberCreator ?? []),
    ...board.members,
  ]);
  const checklists = Map.groupBy(board.checklists, ({ idCard }) => idCard);
  const actions = Map.groupBy(board.actions, ({ data }) => data?.card?.id);
  const extras = collectExtras();

  const nameOf = (id: string | null | undefined): string | null =>
    members.get(id)?.fullName || members.get(id)?.username || id || null;
  function dayOf(text: string | null | undefined): Draft["due"] {
    const instant = timestamp(text);
    return instant === null ? undefined : dayAt(instant, project.timeZone);
  }
  const statusOf = (name: string | undefined): DraftStatus =>
    name?.trim() ? { name } : { category: "unstarted" };

  function toDraft(card: Card, row: number): Draft {
    const list = lists.get(card.idList);
    const own = actions.get(card.id) ?? [];
    const comments = own.filter(({ type }) => type === "commentCard").reverse();
    const created = own.find(({ type }) => type === "createCard");
    const missing = (card.badges?.comments ?? 0) - comments.length;
    if (missing > 0) warn(row, say.missingComments(missing));
    const named =
      card.labels.length > 0 ? card.labels : card.idLabels.flatMap((id) => labels.get(id) ?? []);
    const files = card.attachments.map(({ name, url }) => ({ name: name ?? "", url: url ?? "" }));
    const isClosed = ["completed", "canceled"].includes(categoryOf(list?.name ?? "") ?? "");
    const arrival = own.find(({ data }) => data?.listAfter?.id === card.idList);

    const draft: Draft = {
      row,
      id: card.id,
      key: card.idShort ? `#${card.idShort}` : undefined,
      title: card.name,
      description: withSections(
        card.desc ?? "",
        ...(checklists.get(card.id) ?? card.checklists).toSorted(byPosition).map(checklistText),
        attachmentLinks(files),
      ),
      status: card.dueComplete && !isClosed ? { category: "completed" } : statusOf(list?.name),
      assignee: nameOf(card.idMembers[0]),
      creator: nameOf(card.idMemberCreator ?? created?.memberCreator?.id),
      labels: named.map(({ name, color }) => name?.trim() || (color ?? "")),
      due: dayOf(card.due) ?? null,
      archived: Boolean(card.closed) || Boolean(list?.closed),
      createdAt: timestamp(created?.date) ?? madeAt(card.id),
      updatedAt: timestamp(card.dateLastActivity),
      completedAt: timestamp(card.dateCompleted ?? (isClosed ? arrival?.date : null)),
      links: [],
      comments: comments.map(({ id, date, data, idMemberCreator, memberCreator }) => ({
        id: id ?? undefined,
        author: nameOf(memberCreator?.id ?? idMemberCreator),
        body: data?.text ?? "",
        createdAt: timestamp(date),
      })),
    };
    if (card.dueComplete && !isClosed) warn(null, say.doneLeavesSection());
    if (card.due && !draft.due) {
      extras.set(draft, say.asWritten("Due"), "text", card.due);
      warn(row, say.notDate(excerpt(card.due), say.asWritten("Due")));
    }
    extras.set(draft, "Start", "date", dayOf(card.start));
    extras.set(draft, say.otherAssignees(), "text", card.idMembers.slice(1).map(nameOf).join(", "));
    for (const { idCustomField, idValue, value } of card.customFieldItems) {
      const field = fields.get(idCustomField);
      const option = field?.options.find(({ id }) => id === idValue)?.value?.text;
      const text = option ?? dayOf(value?.["date"]) ?? Object.values(value ?? {})[0];
      extras.set(draft, field?.name ?? idCustomField, FIELD_TYPES.get(field?.type ?? ""), text);
    }
    return draft;
  }

  const cards = board.cards
    .map((card, index) => ({ card, row: index + 1, pos: card.pos }))
    .filter(({ card, row }) => {
      const hasName = card.name.trim() !== "";
      if (!hasName) warn(row, say.noTitle(card.id));
      return hasName;
    })
    .sort(byPosition);
  const drafts = cards.map(({ card, row }) => toDraft(card, row));
  const files = board.cards.reduce((count, card) => count + card.attachments.length, 0);
  if (files > 0) warn(null, say.attachments(files));
  if (board.actions.some(({ type }) => type !== "commentCard")) warn(null, say.trelloHistory());

  return {
    format: "trello",
    name: board.name ?? null,
    drafts,
    extras: extras.of(drafts),
    skipped: board.cards.length - drafts.length,
    statuses: board.lists
      .filter(({ closed }) => !closed)
      .sort(byPosition)
      .map(({ name }) => statusOf(name)),
    decimal: "point",
  };
}

function checklistText({ name, checkItems }: Checklist): string {
  const items = checkItems
    .toSorted(byPosition)
    .map(
      (item) => `- [${item.state === "complete" ? "x" : " "}] ${item.name.replaceAll("\n", " ")}`,
    );
  return withSections(name ? `## ${name}` : "", items.join("\n"));
}

/** A Trello id starts with the second in which it was made. */
function madeAt(id: string): string | null {
  if (!/^[\da-f]{24}$/.test(id)) return null;
  return new Date(Number.parseInt(id.slice(0, 8), 16) * 1000).toISOString();
}
