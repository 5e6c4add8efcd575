-- CreateTable
CREATE TABLE "job_request" (
    "id" BIGSERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "data" JSONB NOT NULL,
    "start_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "job_request_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "reader_cursor" (
    "workspace_id" UUID NOT NULL,
    "reader" TEXT NOT NULL,
    "seq" BIGINT NOT NULL,

    CONSTRAINT "reader_cursor_pkey" PRIMARY KEY ("workspace_id","reader")
);

-- AddForeignKey
ALTER TABLE "reader_cursor" ADD CONSTRAINT "reader_cursor_workspace_id_fkey" FOREIGN KEY ("workspace_id") REFERENCES "workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;
