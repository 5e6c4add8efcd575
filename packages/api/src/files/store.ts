import type { Readable } from "node:stream";

/** The bytes from `start` to `end`, both included, as HTTP counts them. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Bytes by key. Nothing here holds a whole file in memory. */
export interface FileStore {
  /** Stores all of `bytes` under `key` or, if they end in an error, nothing. */
  write: (key: string, bytes: AsyncIterable<Uint8Array>) => Promise<void>;
  /** Undefined if there is no such file. */
  read: (key: string, range?: ByteRange) => Promise<Readable | undefined>;
  /** A key that holds nothing is no error. */
  remove: (key: string) => Promise<void>;
  /** The files in a folder such as `attachments`, at any depth and in no order. */
  list: (folder: string) => AsyncIterable<{ key: string; size: number }>;
}

/** A key is made of our own words and ids, and never of a name that someone gave. */
export function checkKey(key: string): string {
  if (!/^[\w-]+(\/[\w-]+)*$/.test(key)) throw new Error(`${JSON.stringify(key)} is not a file key`);
  return key;
}
