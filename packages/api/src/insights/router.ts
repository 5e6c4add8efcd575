import { Breakdown, GetBreakdown, GetTrends, Trends } from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { inSnapshot } from "../views/scope-sql.ts";
import { getBreakdown } from "./get-breakdown.ts";
import { getTrends } from "./get-trends.ts";

const reader = memberProcedure("workspace.read");

export const insightsRouter = router({
  trends: reader
    .meta({
      rest: {
        method: "GET",
        path: "/insights/trends",
        summary: "Get throughput, cycle time and cumulative flow",
        description:
          "About the tasks that pass `q` today, archived ones included. Durations are in seconds.",
      },
    })
    .input(GetTrends)
    .output(Trends)
    .query(({ ctx, input }) => answer(inSnapshot(ctx, (scope) => getTrends(scope, input)))),

  breakdown: reader
    .meta({
      rest: {
        method: "GET",
        path: "/insights/breakdown",
        summary: "Count tasks by any field",
        description: "Add a group's `term` to `q` to list its tasks.",
      },
    })
    .input(GetBreakdown)
    .output(Breakdown)
    .query(({ ctx, input }) => answer(inSnapshot(ctx, (scope) => getBreakdown(scope, input)))),
});
