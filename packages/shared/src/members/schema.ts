import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { rule } from "../validation/messages.ts";
import { Instant } from "../values/dates.ts";
import { Email } from "../values/email.ts";
import { PersonId } from "../values/ids.ts";
import { Direction, PageLimit } from "../values/page.ts";
import { text } from "../values/text.ts";
import { Role } from "./roles.ts";

/** How the API names a person: by email address, or by id if they have none. */
export const PersonRef = z
  .string()
  .trim()
  .toLowerCase()
  .refine(
    (ref) => Email.safeParse(ref).success || PersonId.safeParse(ref).success,
    rule("personRef"),
  );

/** Someone whom work can belong to. With no role they have left, or never had an account. */
export const Person = z.object({
  id: PersonId,
  name: z.string(),
  email: Email.nullable(),
  role: Role.nullable(),
  joinedAt: Instant,
  /** False for someone whom only an import has named. */
  hasAccount: z.boolean().default(true),
  /** The member whom such a person turned out to be, and who has their work. */
  matchedTo: PersonId.nullable().default(null),
});
export type Person = z.infer<typeof Person>;

/** The name by which tasks, comments and events refer to `person`. */
export function personRef(person: { id: string; email: string | null }): string {
  return person.email ?? person.id;
}

export const ListMembers = z.strictObject({
  search: text(LIMITS.name).default(""),
  sort: z.enum(["name", "email", "role", "joinedAt"]).default("name"),
  order: Direction.default("asc"),
  page: z.int().min(1).max(1_000_000).default(1),
  limit: PageLimit,
});
export type ListMembers = z.infer<typeof ListMembers>;

export const MemberPage = z.object({ items: z.array(Person), total: z.int() });
export type MemberPage = z.infer<typeof MemberPage>;

/** Everyone whom work can belong to, by name: members, and people with no role. */
export const PersonList = z.object({ items: z.array(Person) });
export type PersonList = z.infer<typeof PersonList>;

export const ChangeRole = z.strictObject({ person: PersonId, role: Role });
export type ChangeRole = z.infer<typeof ChangeRole>;

/** Says that `person`, who has no account, is `member`. */
export const MatchPerson = z.strictObject({ person: PersonRef, member: PersonRef });
export type MatchPerson = z.infer<typeof MatchPerson>;

export const RemoveMember = z.strictObject({ person: PersonId });
export type RemoveMember = z.infer<typeof RemoveMember>;
