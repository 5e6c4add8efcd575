import { fold, Role, type ListMembers, type MemberPage, type Person } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { presentPerson } from "./present.ts";

const collator = new Intl.Collator("en", { numeric: true });

const sortValue: Record<ListMembers["sort"], (person: Person) => string> = {
  name: ({ name }) => name,
  email: ({ email }) => email ?? "",
  role: ({ role }) => String(Role.options.findIndex((each) => each === role)),
  joinedAt: ({ joinedAt }) => joinedAt,
};

/**
 * One page of the members table. A team is small enough to search here, where case and accents
 * are treated the same whatever the database's locale.
 */
export async function listMembers(
  { db, workspaceId }: Scope,
  { search, sort, order, page, limit }: ListMembers,
): Promise<MemberPage> {
  const rows = await db.person.findMany({
    where: { workspaceId, role: { not: null } },
    orderBy: { id: "asc" },
  });
  const wanted = fold(search.trim());
  const sign = order === "asc" ? 1 : -1;
  const members = rows
    .map(presentPerson)
    .filter(({ name, email }) => fold(`${name} ${email ?? ""}`).includes(wanted))
    .sort((a, b) => sign * collator.compare(sortValue[sort](a), sortValue[sort](b)));
  return { items: members.slice((page - 1) * limit, page * limit), total: members.length };
}

/** All of the workspace's people by name, those who have left or never had an account included. */
export async function listPeople({ db, workspaceId }: Scope): Promise<Person[]> {
  const rows = await db.person.findMany({ where: { workspaceId }, orderBy: { name: "asc" } });
  return rows.map(presentPerson);
}
