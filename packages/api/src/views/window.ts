import type { Direction } from "@taskloom/shared";
import { sql, type Sql } from "../core/sql.ts";

/** Where a task stands in an order. A null `value` is among the tasks that have none. */
export interface Position<Value> {
  value: Value | null;
  id: string;
}

/** The part of an order to read: `size` tasks, from its start or from `after`. */
export interface Window<Value> {
  order: Direction;
  size: number;
  after?: Position<Value> | undefined;
}

/** How each direction sorts, and what "further on" is in it. */
export const DIRECTIONS: Record<Direction, { direction: Sql; beyond: Sql }> = {
  asc: { direction: sql`ASC`, beyond: sql`>` },
  desc: { direction: sql`DESC`, beyond: sql`<` },
};
