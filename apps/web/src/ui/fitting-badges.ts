/** In widths of a Latin letter: the room on the narrowest card, and a badge's dot and padding. */
const CARD = 29;
const BADGE = 5;

const widthOf = (name: string) =>
  BADGE + name.replace(/[^\p{ASCII}\p{Script=Latin}]/gu, "xx").length;

/** The leading names whose badges fit whole in `room`, and always the first. It measures nothing. */
export function fittingBadges(names: readonly string[], room = CARD): string[] {
  let used = 0;
  return names.filter((name, index) => (used += widthOf(name)) <= room || index === 0);
}
