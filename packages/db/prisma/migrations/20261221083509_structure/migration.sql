-- CreateEnum
CREATE TYPE "link_kind" AS ENUM ('blocks', 'relates', 'duplicates');

-- AlterTable
ALTER TABLE "task" ADD COLUMN     "blocked" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "estimate" DOUBLE PRECISION,
ADD COLUMN     "parent_id" UUID,
ADD COLUMN     "subtasks_done" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "subtasks_total" INTEGER NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "task_link" (
    "workspace_id" UUID NOT NULL,
    "from_id" UUID NOT NULL,
    "kind" "link_kind" NOT NULL,
    "to_id" UUID NOT NULL,

    CONSTRAINT "task_link_pkey" PRIMARY KEY ("workspace_id","from_id","kind","to_id")
);

-- CreateTable
CREATE TABLE "task_alias" (
    "workspace_id" UUID NOT NULL,
    "task_id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "external" BOOLEAN NOT NULL,

    CONSTRAINT "task_alias_pkey" PRIMARY KEY ("workspace_id","task_id","key")
);

-- CreateTable
CREATE TABLE "parked_value" (
    "workspace_id" UUID NOT NULL,
    "task_id" UUID NOT NULL,
    "field_id" UUID NOT NULL,
    "original" JSONB NOT NULL,
    "original_unit" TEXT NOT NULL,
    "original_text" TEXT,

    CONSTRAINT "parked_value_pkey" PRIMARY KEY ("workspace_id","task_id","field_id")
);

-- CreateIndex
CREATE INDEX "task_link_workspace_id_to_id_kind_idx" ON "task_link"("workspace_id", "to_id", "kind");

-- CreateIndex
CREATE INDEX "task_alias_workspace_id_key_idx" ON "task_alias"("workspace_id", "key");

-- CreateIndex
CREATE INDEX "parked_value_workspace_id_field_id_idx" ON "parked_value"("workspace_id", "field_id");

-- AddForeignKey
ALTER TABLE "task" ADD CONSTRAINT "task_workspace_id_parent_id_fkey" FOREIGN KEY ("workspace_id", "parent_id") REFERENCES "task"("workspace_id", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "task_link" ADD CONSTRAINT "task_link_workspace_id_from_id_fkey" FOREIGN KEY ("workspace_id", "from_id") REFERENCES "task"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "task_link" ADD CONSTRAINT "task_link_workspace_id_to_id_fkey" FOREIGN KEY ("workspace_id", "to_id") REFERENCES "task"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "task_alias" ADD CONSTRAINT "task_alias_workspace_id_task_id_fkey" FOREIGN KEY ("workspace_id", "task_id") REFERENCES "task"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "parked_value" ADD CONSTRAINT "parked_value_workspace_id_task_id_fkey" FOREIGN KEY ("workspace_id", "task_id") REFERENCES "task"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "parked_value" ADD CONSTRAINT "parked_value_workspace_id_field_id_fkey" FOREIGN KEY ("workspace_id", "field_id") REFERENCES "field"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Partial, so that a task with none of these costs nothing more to write.
CREATE INDEX "task_parent_idx" ON "task"("workspace_id", "parent_id") WHERE "parent_id" IS NOT NULL;
CREATE INDEX "task_estimate_idx" ON "task"("workspace_id", "project_id", "estimate", "id") WHERE "estimate" IS NOT NULL;
CREATE INDEX "task_blocked_idx" ON "task"("workspace_id", "project_id") WHERE "blocked";
