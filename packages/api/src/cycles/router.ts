import {
  CreateCycle,
  Cycle,
  CycleDetail,
  CyclePage,
  ListCycles,
  OneCycle,
  UpdateCycle,
} from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { inSnapshot } from "../views/scope-sql.ts";
import { completeCycle, deleteCycle } from "./end-cycle.ts";
import { createCycle, updateCycle } from "./plan-cycle.ts";
import { getCycle, listCycles } from "./read-cycles.ts";

const reader = memberProcedure("workspace.read");
const planner = memberProcedure("cycle.manage");

const ALL = "/projects/{project}/cycles";
const ONE = `${ALL}/{cycle}`;

export const cyclesRouter = router({
  list: reader
    .meta({ rest: { method: "GET", path: ALL, summary: "List cycles" } })
    .input(ListCycles)
    .output(CyclePage)
    .query(({ ctx, input }) => answer(inSnapshot(ctx, (scope) => listCycles(scope, input)))),

  get: reader
    .meta({
      rest: {
        method: "GET",
        path: ONE,
        summary: "Get a cycle with its burn-up",
        description: "`cycle` is a number, `current` or `next`.",
      },
    })
    .input(OneCycle)
    .output(CycleDetail)
    .query(({ ctx, input }) => answer(inSnapshot(ctx, (scope) => getCycle(scope, input)))),

  create: planner
    .meta({
      rest: {
        method: "POST",
        path: ALL,
        status: 201,
        summary: "Plan a cycle",
        description: "Without dates it follows the last cycle, or has two weeks from today.",
      },
    })
    .input(CreateCycle)
    .output(Cycle)
    .mutation(({ ctx, input }) => ctx.write(createCycle, input)),

  update: planner
    .meta({ rest: { method: "PATCH", path: ONE, summary: "Update a cycle" } })
    .input(UpdateCycle)
    .output(Cycle)
    .mutation(({ ctx, input }) => ctx.write(updateCycle, input)),

  complete: planner
    .meta({
      rest: {
        method: "POST",
        path: `${ONE}/complete`,
        summary: "Complete a cycle early",
        description: "Its unfinished tasks move to the next cycle, which is made if it is missing.",
      },
    })
    .input(OneCycle)
    .output(Cycle)
    .mutation(({ ctx, input }) => ctx.write(completeCycle, input)),

  delete: planner
    .meta({ rest: { method: "DELETE", path: ONE, summary: "Delete a cycle" } })
    .input(OneCycle)
    .output(Cycle)
    .mutation(({ ctx, input }) => ctx.write(deleteCycle, input)),
});
