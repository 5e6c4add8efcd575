import { failure, LIMITS } from "@taskloom/shared";
import { Refusal } from "../core/errors.ts";
import { say } from "./messages.ts";

/** Each holds one of the pool's ten connections for as long as it reads. */
const READING_AT_ONCE = 2;

const underWay = new Map<string, number>();
const waiting: (() => void)[] = [];
let reading = 0;

/** Counts one more export of `person` on this server until it is disposed, or refuses it. */
export function admitExport(person: string): Disposable {
  const count = underWay.get(person) ?? 0;
  if (count >= LIMITS.exportsPerPerson) {
    throw new Refusal({ ...failure("rate_limited", say.tooMany(count)), retryAfter: 5 });
  }
  underWay.set(person, count + 1);
  return {
    [Symbol.dispose]() {
      const left = (underWay.get(person) ?? 1) - 1;
      if (left === 0) underWay.delete(person);
      else underWay.set(person, left);
    },
  };
}

/** Waits for a turn at the database, which disposing hands to the next in line. */
export async function takeTurn(): Promise<Disposable> {
  if (reading < READING_AT_ONCE) reading += 1;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  return {
    [Symbol.dispose]() {
      const next = waiting.shift();
      if (next) next();
      else reading -= 1;
    },
  };
}
