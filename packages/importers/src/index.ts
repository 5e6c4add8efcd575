export { csvWriter, jsonWriter, type ExportWriter } from "./export/writers.ts";
export type {
  ImportPlan,
  PlannedComment,
  PlannedCycle,
  PlannedField,
  PlannedPerson,
  PlannedTask,
} from "./plan/plan.ts";
export type { ImportProblem } from "./problem.ts";
export { readImport } from "./read-import.ts";
export type { Destination } from "./session.ts";
