import {
  ChangeRole,
  ListMembers,
  MatchPerson,
  MemberPage,
  NoInput,
  Person,
  PersonList,
  RemoveMember,
} from "@taskloom/shared";
import * as z from "zod";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { changeRole, removeMember } from "./change-membership.ts";
import { listMembers, listPeople } from "./list-members.ts";
import { matchPerson } from "./match-person.ts";

const browserOnly = true;

export const membersRouter = router({
  list: memberProcedure("workspace.read")
    .input(ListMembers)
    .output(MemberPage)
    .query(({ ctx, input }) => listMembers(ctx.scope, input)),

  people: memberProcedure("workspace.read")
    .meta({
      rest: {
        method: "GET",
        path: "/people",
        summary: "List people",
        description: "By name. Those with no `role` have left, or never had an account.",
      },
    })
    .input(NoInput)
    .output(PersonList)
    .query(async ({ ctx }) => ({ items: await listPeople(ctx.scope) })),

  match: memberProcedure("member.manage")
    .meta({
      rest: {
        method: "POST",
        path: "/people/{person}/match",
        summary: "Match someone with no account to a member",
        description:
          "Their tasks, comments and person values move to the member, for good. Past 2,000 of them, the rest follow in the background.",
      },
    })
    .input(MatchPerson)
    .output(Person)
    .mutation(({ ctx, input }) => ctx.write(matchPerson, input)),

  changeRole: memberProcedure("member.manage", { browserOnly })
    .input(ChangeRole)
    .output(Person)
    .mutation(({ ctx, input }) => ctx.write(changeRole, input)),

  remove: memberProcedure("member.manage", { browserOnly })
    .input(RemoveMember)
    .output(Person)
    .mutation(({ ctx, input }) => ctx.write(removeMember, input)),

  leave: memberProcedure("workspace.read", { browserOnly })
    .input(z.void())
    .output(Person)
    .mutation(({ ctx }) => ctx.write(removeMember, { person: ctx.member.id })),
});
