-- AlterTable
ALTER TABLE "calendar_feed" ADD COLUMN     "token_id" UUID;

-- AddForeignKey
ALTER TABLE "calendar_feed" ADD CONSTRAINT "calendar_feed_workspace_id_token_id_fkey" FOREIGN KEY ("workspace_id", "token_id") REFERENCES "api_token"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Whatever deletes a session or a token, every server hears of it and ends its live streams.
-- A restore drops the tables and runs this again, so the function may be there already.
CREATE OR REPLACE FUNCTION "taskloom_announce_revoked"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('taskloom_events', 'revoked ' || OLD.id);
  RETURN NULL;
END $$;

CREATE TRIGGER "announce_revoked" AFTER DELETE ON "session"
  FOR EACH ROW EXECUTE FUNCTION "taskloom_announce_revoked"();
CREATE TRIGGER "announce_revoked" AFTER DELETE ON "api_token"
  FOR EACH ROW EXECUTE FUNCTION "taskloom_announce_revoked"();
