/** A seeded source of choices: the generator of Park and Miller, on a scrambled seed. */
export function createChance(seed: number) {
  const MODULUS = 2 ** 31 - 1;
  let state = ((Math.imul(seed + 1, 0x9e3779b1) >>> 0) % (MODULUS - 1)) + 1;
  const below = (limit: number) =>
    Math.floor(((state = (state * 48_271) % MODULUS) / MODULUS) * limit);
  return {
    below,
    pick: <T>(items: readonly T[]) => items[below(items.length)],
    /** A source of its own, so that one part's choices do not shift with another's timing. */
    fork: () => createChance(below(MODULUS)),
  };
}

export type Chance = ReturnType<typeof createChance>;
