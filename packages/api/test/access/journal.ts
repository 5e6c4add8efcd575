import { cp, readdir, rm } from "node:fs/promises";
import path from "node:path";
import type { Api } from "../api.ts";

const SET_UP = `
  DO $$ DECLARE name text; BEGIN
    CREATE SCHEMA journal;
    CREATE UNLOGGED TABLE journal.change (source text, what text);

    CREATE FUNCTION journal.note() RETURNS trigger LANGUAGE plpgsql AS $f$ BEGIN
      IF to_jsonb(OLD) - 'last_used_at' IS DISTINCT FROM to_jsonb(NEW) - 'last_used_at' THEN
        INSERT INTO journal.change VALUES (TG_TABLE_NAME, concat(to_jsonb(OLD), to_jsonb(NEW)));
      END IF;
      RETURN NULL;
    END $f$;

    CREATE FUNCTION journal.rewind() RETURNS void LANGUAGE plpgsql
    SET session_replication_role = replica AS $f$ DECLARE name text; BEGIN
      FOR name IN SELECT DISTINCT source FROM journal.change LOOP
        EXECUTE format('DELETE FROM public.%I', name);
        EXECUTE format(
          'INSERT INTO public.%1$I OVERRIDING SYSTEM VALUE SELECT * FROM journal.%1$I', name);
      END LOOP;
      DELETE FROM journal.change;
    END $f$;

    FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' LOOP
      EXECUTE format('CREATE TABLE journal.%1$I AS TABLE public.%1$I', name);
      EXECUTE format('CREATE TRIGGER journal AFTER INSERT OR UPDATE OR DELETE ON public.%I
        FOR EACH ROW EXECUTE FUNCTION journal.note()', name);
    END LOOP;
  END $$`;

/**
 * Notes every row and file that changes from now on. When a token was last used, and how often
 * something was tried, do not count as changes.
 */
export async function startJournal({ db, data }: Api) {
  const [files, kept] = [path.join(data.path, "files"), path.join(data.path, "kept")];
  const listFiles = async () =>
    (await readdir(files, { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile())
      .map((entry) => path.join(entry.parentPath, entry.name));
  await db.$executeRawUnsafe(SET_UP);
  await cp(files, kept, { recursive: true });
  const firstFiles = new Set(await listFiles());

  return {
    /** Leaves what has changed so far out of the next `rewind`'s answer. */
    overlook: () => db.$executeRaw`UPDATE journal.change SET what = NULL`,

    /** Puts everything back as it was, and gives the changed rows and files as text. */
    async rewind(): Promise<string[]> {
      const [rows, now] = await Promise.all([
        db.$queryRaw`SELECT source, what FROM journal.change`,
        listFiles(),
      ]);
      if (rows.length > 0) await db.$executeRaw`SELECT journal.rewind()`;
      const moved = [...firstFiles.symmetricDifference(new Set(now))];
      for (const file of moved) {
        if (firstFiles.has(file)) await cp(file.replace(files, kept), file);
        else await rm(file);
      }
      const changed = rows.filter(({ source, what }) => what !== null && source !== "attempt");
      return [...changed.map(({ source, what }) => `${source} ${what}`), ...moved];
    },
  };
}
