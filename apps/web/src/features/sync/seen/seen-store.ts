import { attemptAsync } from "@taskloom/kit";
import {
  clear,
  createStore,
  delMany,
  get,
  getMany,
  keys,
  setMany,
  type UseStore,
} from "idb-keyval";
import { shelf, useStorageTrouble } from "../browser-shelf.ts";

const KEPT = 500;
const OWNER = "taskloom.seen";
/** An answer is read only by the build that stored it, so no screen meets an older shape. */
const BUILD = process.env["TASKLOOM_BUILD"] ?? "";

/** Each answer has its time beside it, so that the oldest are found without reading them all. */
type Key = [part: "data" | "time", account: string, slug: string, build: string, query: string];

let opened: UseStore | undefined;
const database = () => (opened ??= createStore("taskloom", "seen"));
const allKeys = () => keys<Key>(database());

function remove(gone: Key[]): Promise<void> {
  const both = gone.flatMap(([, ...name]) => [
    ["data", ...name],
    ["time", ...name],
  ]);
  return delMany(both, database());
}

/** Makes `account` the one whose answers are kept, and clears another's. With none, keeps nothing. */
export async function keepSeenFor(account: string | undefined): Promise<void> {
  // With no account named, another tab may have begun to clear, and be closed before it is done.
  if (account !== undefined && shelf.get(OWNER) === account) return;
  // First, since no tab reads or writes for an account that is not named here.
  shelf.remove(OWNER);
  if (account !== undefined && !shelf.put(OWNER, account)) {
    useStorageTrouble.setState({ cannotKeepSeen: true });
  }
  await attemptAsync(() => clear(database()));
}

/** The answer last stored for a query of a workspace. */
export async function readSeen(slug: string, query: string): Promise<unknown> {
  const account = shelf.get(OWNER);
  if (account === undefined) return undefined;
  const key: Key = ["data", account, slug, BUILD, query];
  const stored = await attemptAsync(() => get<unknown>(key, database()));
  return stored.ok ? stored.value : undefined;
}

/** Stores answers by their queries. If the browser will not, that is reported on screen. */
export async function writeSeen(
  account: string,
  slug: string,
  answers: ReadonlyMap<string, unknown>,
): Promise<void> {
  if (answers.size === 0 || shelf.get(OWNER) !== account) return;
  const entries = [...answers].flatMap(([query, data]): [Key, unknown][] => [
    [["data", account, slug, BUILD, query], data],
    [["time", account, slug, BUILD, query], Date.now()],
  ]);
  const { ok } = await attemptAsync(() => setMany(entries, database()));
  useStorageTrouble.setState({ cannotKeepSeen: !ok });
}

/** Removes all but the newest answers. */
export async function pruneSeen(): Promise<void> {
  await attemptAsync(async () => {
    const stamps = (await allKeys()).filter(([part]) => part === "time");
    if (stamps.length <= KEPT) return;
    const times = await getMany<number | undefined>(stamps, database());
    const dated = stamps.map((key, index) => ({ key, time: times[index] ?? 0 }));
    dated.sort((a, b) => b.time - a.time);
    await remove(dated.slice(KEPT).map(({ key }) => key));
  });
}

/** Removes the answers of a workspace that the account may no longer enter. */
export async function forgetSeenIn(slug: string): Promise<void> {
  await attemptAsync(async () => remove((await allKeys()).filter((key) => key[2] === slug)));
}
