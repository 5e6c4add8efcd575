-- CreateEnum
CREATE TYPE "import_state" AS ENUM ('queued', 'running', 'done', 'failed', 'canceled');

-- CreateTable
CREATE TABLE "import" (
    "workspace_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "project" TEXT NOT NULL,
    "file_name" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "request" JSONB NOT NULL,
    "destination" JSONB,
    "language" TEXT NOT NULL,
    "starter_id" UUID NOT NULL,
    "state" "import_state" NOT NULL DEFAULT 'queued',
    "total" INTEGER NOT NULL,
    "stored" INTEGER NOT NULL DEFAULT 0,
    "linked" INTEGER NOT NULL DEFAULT 0,
    "created" INTEGER NOT NULL DEFAULT 0,
    "updated" INTEGER NOT NULL DEFAULT 0,
    "unchanged" INTEGER NOT NULL DEFAULT 0,
    "skipped" INTEGER NOT NULL DEFAULT 0,
    "warned" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "import_pkey" PRIMARY KEY ("workspace_id","id")
);

-- CreateTable
CREATE TABLE "import_warning" (
    "workspace_id" UUID NOT NULL,
    "import_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "row" INTEGER,
    "task_id" UUID,
    "message" TEXT NOT NULL,

    CONSTRAINT "import_warning_pkey" PRIMARY KEY ("workspace_id","import_id","id")
);

-- CreateTable
CREATE TABLE "imported_task" (
    "workspace_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "source" TEXT NOT NULL,
    "task_id" UUID NOT NULL,
    "import_id" UUID NOT NULL,
    "base" JSONB NOT NULL,

    CONSTRAINT "imported_task_pkey" PRIMARY KEY ("workspace_id","project_id","source")
);

-- CreateTable
CREATE TABLE "imported_person" (
    "workspace_id" UUID NOT NULL,
    "source" TEXT NOT NULL,
    "person_id" UUID NOT NULL,

    CONSTRAINT "imported_person_pkey" PRIMARY KEY ("workspace_id","source")
);

-- AddForeignKey
ALTER TABLE "import" ADD CONSTRAINT "import_workspace_id_starter_id_fkey" FOREIGN KEY ("workspace_id", "starter_id") REFERENCES "person"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "import_warning" ADD CONSTRAINT "import_warning_workspace_id_import_id_fkey" FOREIGN KEY ("workspace_id", "import_id") REFERENCES "import"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "imported_task" ADD CONSTRAINT "imported_task_workspace_id_project_id_fkey" FOREIGN KEY ("workspace_id", "project_id") REFERENCES "project"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "imported_person" ADD CONSTRAINT "imported_person_workspace_id_person_id_fkey" FOREIGN KEY ("workspace_id", "person_id") REFERENCES "person"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;
