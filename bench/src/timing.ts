/** The middle and the tail of some measurements. */
export interface Spread {
  median: number;
  p95: number;
}

export function spread(values: readonly number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.ceil(sorted.length * share) - 1] ?? NaN;
  return { median: at(0.5), p95: at(0.95) };
}

/** How many milliseconds `work` takes. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** `record` with each value changed. */
export function mapValues<Name extends string, From, To>(
  record: Record<Name, From>,
  change: (value: From) => To,
): Record<Name, To> {
  const entries = Object.entries<From>(record).map(([name, value]) => [name, change(value)]);
  return Object.fromEntries(entries);
}

/**
 * Takes a sample of each case in turn, round after round, so that whatever else the machine does
 * falls on all alike. The rounds that warm up come first, and are left out.
 */
export async function interleave<Name extends string, Sample>(
  rounds: number,
  cases: Record<Name, () => Promise<Sample>>,
  { warmUp = 1 } = {},
): Promise<Record<Name, Sample[]>> {
  const runs = mapValues(cases, (take) => ({ take, samples: new Array<Sample>() }));
  for (let round = 1 - warmUp; round <= rounds; round++) {
    for (const { take, samples } of Object.values<(typeof runs)[Name]>(runs)) {
      const sample = await take();
      if (round > 0) samples.push(sample);
    }
  }
  return mapValues(runs, ({ samples }) => samples);
}

/** The times of requests that each of `connections` sends one after another, and their rate. */
export interface Burst {
  times: number[];
  perSecond: number;
}

export async function burst(
  request: () => Promise<unknown>,
  { connections, ms }: { connections: number; ms: number },
): Promise<Burst> {
  const times: number[] = [];
  const start = performance.now();
  async function connection(): Promise<void> {
    while (performance.now() - start < ms) times.push(await timed(request));
  }
  await Promise.all(Array.from({ length: connections }, connection));
  return { times, perSecond: (times.length / (performance.now() - start)) * 1000 };
}

/** A case that sends `request` for `ms` at a time. */
export function bursts(
  request: () => Promise<unknown>,
  options: Parameters<typeof burst>[1],
): () => Promise<Burst> {
  return () => burst(request, options);
}
