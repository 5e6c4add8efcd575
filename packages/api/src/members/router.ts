import {
  ChangeRole,
  ListMembers,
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
