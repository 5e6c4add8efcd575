// The least that a server on this PostgreSQL can do: one statement a request, and no check at all.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import pg from "pg";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });

await pool.query(`
  DROP TABLE IF EXISTS floor;
  CREATE TABLE floor (
    id bigserial PRIMARY KEY, title text NOT NULL, status text NOT NULL DEFAULT 'todo',
    priority text NOT NULL DEFAULT 'none', version int NOT NULL DEFAULT 1,
    created_at timestamptz NOT NULL DEFAULT now(), updated_at timestamptz NOT NULL DEFAULT now()
  );
  INSERT INTO floor (title)
  SELECT 'A title of an ordinary length, number ' || n FROM generate_series(1, 100000) n;
  ANALYZE floor`);

async function insert(body: string): Promise<pg.QueryResult> {
  const { title }: { title: string } = JSON.parse(body);
  return pool.query("INSERT INTO floor (title) VALUES ($1) RETURNING id", [title]);
}

function select(): Promise<pg.QueryResult> {
  return pool.query("SELECT * FROM floor WHERE id > $1 ORDER BY id LIMIT 100", [50_000]);
}

const server = createServer((request, response) => {
  void (request.method === "POST" ? text(request).then(insert) : select()).then(({ rows }) =>
    response.setHeader("content-type", "application/json").end(JSON.stringify(rows)),
  );
});
server.listen(0, "127.0.0.1", () => {
  // A server that listens on a port has an address of this shape.
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
