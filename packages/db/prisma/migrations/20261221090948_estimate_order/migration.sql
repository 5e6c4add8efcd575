-- CreateIndex
CREATE INDEX "task_workspace_id_project_id_estimate_id_idx" ON "task"("workspace_id", "project_id", "estimate", "id");

DROP INDEX "task_estimate_idx";
