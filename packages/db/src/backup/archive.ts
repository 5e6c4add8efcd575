import { createHash, randomUUID } from "node:crypto";
import { open, rename, rm } from "node:fs/promises";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { extract, pack } from "tar-stream";
import { codeOf, reasonOf, Refusal } from "../problem.ts";

/** The last entry, in the form that `sha256sum --check` reads. */
const SUMS = "SHA256SUMS";

/** One file of an archive. */
export interface Entry {
  name: string;
  size: number;
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** Writes a gzipped tar file that only its owner can read. It appears whole or not at all. */
export async function writeArchive(
  file: string,
  entries: AsyncIterable<Entry>,
  signal: AbortSignal,
): Promise<void> {
  const unfinished = `${file}.${randomUUID().slice(0, 8)}.part`;
  const output = (await open(unfinished, "wx", 0o600)).createWriteStream({ flush: true });
  const tar = pack();

  async function add({ name, size, bytes }: Entry): Promise<string> {
    const hash = createHash("sha256");
    const hashed = async function* (): AsyncGenerator<Uint8Array> {
      for await (const chunk of bytes) yield (hash.update(chunk), chunk);
    };
    await pipeline(hashed, tar.entry({ name, size, mode: 0o600 }));
    return `${hash.digest("hex")}  ${name}\n`;
  }

  async function addAll(): Promise<void> {
    let sums = "";
    for await (const entry of entries) sums += await add(entry);
    await add(entryOf(SUMS, Buffer.from(sums)));
    tar.finalize();
  }

  try {
    // The fastest level: most of a large backup is attachments, which are compressed already.
    const written = pipeline(Readable.from(tar), createGzip({ level: 1 }), output, { signal });
    const added = addAll().catch((error: unknown) =>
      tar.destroy(error instanceof Error ? error : new Error(reasonOf(error))),
    );
    await written.finally(() => (tar.destroy(), added));
    await rename(unfinished, file);
  } catch (error) {
    await rm(unfinished, { force: true });
    throw error;
  }
}

/** An entry for bytes that are already in memory. */
export function entryOf(name: string, bytes: Uint8Array): Entry {
  return { name, size: bytes.length, bytes: [bytes] };
}

/** The refusal of an archive that is not what was written. */
export function damaged(file: string, reason: string): Refusal {
  return new Refusal(
    `${file} is damaged or is not a Taskloom backup (${reason}). Nothing was changed.`,
  );
}

/** Yields an archive's entries, and throws at its end unless every checksum holds. */
export async function* readArchive(file: string, signal: AbortSignal): AsyncGenerator<Entry> {
  await using input = await open(file);
  const tar = extract();
  // Settles as a value, since nothing waits for it while the entries are read.
  const unpacked = pipeline(input.createReadStream({ autoClose: false }), createGunzip(), tar, {
    signal,
  }).then(
    () => undefined,
    (error: unknown) => error,
  );
  const explain = (error: unknown): unknown =>
    signal.aborted || codeOf(error) === "EISDIR" ? error : damaged(file, reasonOf(error));
  const sums = createHash("sha256");
  let isSealed = false;

  try {
    for await (const stream of tar) {
      const { name, size } = stream.header;
      const hash = createHash("sha256");
      // The library types what its streams yield as unknown, and yields buffers.
      const chunks = stream[Symbol.asyncIterator]() as AsyncIterator<Uint8Array>;
      const hashed = async function* (): AsyncGenerator<Uint8Array> {
        for (;;) {
          const next = await chunks.next().catch((error: unknown) => {
            throw explain(error);
          });
          if (next.done) return;
          yield (hash.update(next.value), next.value);
        }
      };
      if (isSealed) throw damaged(file, "it goes on after its checksums");
      if (name !== SUMS) yield { name, size, bytes: hashed() };
      // Whatever the reader left is part of the checksum too.
      for (const rest = hashed(); !(await rest.next()).done;);

      if (name !== SUMS) sums.update(`${hash.digest("hex")}  ${name}\n`);
      else if (hash.digest("hex") === sums.digest("hex")) isSealed = true;
      else throw damaged(file, "a checksum does not match");
    }
    const error = await unpacked;
    if (error !== undefined) throw explain(error);
    if (!isSealed) throw damaged(file, "it has no checksums");
  } catch (error) {
    throw error instanceof Refusal ? error : explain(error);
  } finally {
    tar.destroy();
    await unpacked;
  }
}
