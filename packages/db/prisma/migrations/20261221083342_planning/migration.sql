-- AlterTable
ALTER TABLE "project" ADD COLUMN     "time_zone" TEXT NOT NULL DEFAULT 'UTC';

-- AlterTable
ALTER TABLE "task" ADD COLUMN     "cycle" INTEGER,
ADD COLUMN     "recurrence" JSONB,
ADD COLUMN     "repeats_on" DATE;

-- CreateTable
CREATE TABLE "cycle" (
    "workspace_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "name" TEXT,
    "starts_on" DATE NOT NULL,
    "ends_on" DATE NOT NULL,
    "completed_at" TIMESTAMPTZ(3),
    "report" JSONB,
    "rolling_over" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "cycle_pkey" PRIMARY KEY ("workspace_id","id")
);

-- CreateIndex
CREATE UNIQUE INDEX "cycle_workspace_id_project_id_number_key" ON "cycle"("workspace_id", "project_id", "number");

-- CreateIndex
CREATE INDEX "event_workspace_id_occurred_at_idx" ON "event"("workspace_id", "occurred_at");

-- AddForeignKey
ALTER TABLE "cycle" ADD CONSTRAINT "cycle_workspace_id_project_id_fkey" FOREIGN KEY ("workspace_id", "project_id") REFERENCES "project"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "task" ADD CONSTRAINT "task_workspace_id_project_id_cycle_fkey" FOREIGN KEY ("workspace_id", "project_id", "cycle") REFERENCES "cycle"("workspace_id", "project_id", "number") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- Few tasks are in a cycle or repeat, and the others add nothing to these indexes.
CREATE INDEX "task_cycle_idx" ON "task" ("workspace_id", "project_id", "cycle") WHERE "cycle" IS NOT NULL;
CREATE INDEX "task_repeats_on_idx" ON "task" ("workspace_id", "project_id", "repeats_on") WHERE "repeats_on" IS NOT NULL;
CREATE INDEX "cycle_unsettled_idx" ON "cycle" ("workspace_id", "project_id", "ends_on") WHERE "completed_at" IS NULL OR "rolling_over";
