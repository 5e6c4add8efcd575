import * as z from "zod";

const list = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
const text = z.string().nullish();
const pos = z.coerce.number().catch(0);

const Label = z.object({ id: text, name: text, color: text });
const Member = z.object({ id: z.string(), fullName: text, username: text });

const Checklist = z.object({
  idCard: text,
  name: text,
  pos,
  checkItems: list(z.object({ name: z.string(), state: text, pos })),
});
export type Checklist = z.infer<typeof Checklist>;

const Card = z.object({
  id: z.string(),
  idShort: z.number().nullish(),
  name: z.string(),
  desc: text,
  closed: z.boolean().nullish(),
  idList: text,
  pos,
  due: text,
  start: text,
  dueComplete: z.boolean().nullish(),
  dateCompleted: text,
  dateLastActivity: text,
  idMemberCreator: text,
  idLabels: list(z.string()),
  labels: list(Label),
  idMembers: list(z.string()),
  badges: z.object({ comments: z.number().nullish() }).nullish(),
  checklists: list(Checklist),
  attachments: list(z.object({ name: text, url: text })),
  customFieldItems: list(
    z.object({
      idCustomField: z.string(),
      idValue: text,
      value: z.record(z.string(), z.coerce.string()).nullish(),
    }),
  ),
});
export type Card = z.infer<typeof Card>;

/** The parts of a board that are read. Any but its cards and lists may be missing. */
export const Board = z.object({
  name: text,
  cards: z.array(Card),
  lists: z.array(
    z.object({ id: z.string(), name: z.string(), closed: z.boolean().nullish(), pos }),
  ),
  labels: list(Label),
  members: list(Member),
  checklists: list(Checklist),
  customFields: list(
    z.object({
      id: z.string(),
      name: z.string(),
      type: z.string(),
      options: list(z.object({ id: z.string(), value: z.object({ text }).nullish() })),
    }),
  ),
  actions: list(
    z.object({
      id: text,
      type: z.string(),
      date: text,
      idMemberCreator: text,
      memberCreator: Member.nullish(),
      data: z
        .object({
          text,
          card: z.object({ id: text }).nullish(),
          listAfter: z.object({ id: text }).nullish(),
        })
        .nullish(),
    }),
  ),
});
export type Board = z.infer<typeof Board>;
