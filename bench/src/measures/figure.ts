import { spread, type Burst, type Spread } from "../timing.ts";

/** The times of one kind of request in milliseconds, and how many times the floor it costs. */
export interface Figure extends Spread {
  ratio: number;
  perSecond?: number;
}

/** By time: the median over the floor's. */
export function byTime(own: readonly Burst[], floor: readonly Burst[]): Figure {
  const times = timesOf(own);
  return { ...times, ratio: times.median / timesOf(floor).median };
}

/** By rate: the floor's median over this one. */
export function byRate(own: readonly Burst[], floor: readonly Burst[]): Figure {
  const perSecond = rateOf(own);
  return { ...timesOf(own), perSecond, ratio: rateOf(floor) / perSecond };
}

const timesOf = (all: readonly Burst[]): Spread => spread(all.flatMap(({ times }) => times));
const rateOf = (all: readonly Burst[]): number => spread(all.map((each) => each.perSecond)).median;
