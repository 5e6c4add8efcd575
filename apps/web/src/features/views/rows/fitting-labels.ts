/** In widths of a Latin letter: the room on the narrowest card, and a badge's dot and padding. */
const ROOM = 29;
const BADGE = 5;

const widthOf = (name: string) =>
  BADGE + name.replace(/[^\p{ASCII}\p{Script=Latin}]/gu, "xx").length;

/** The leading labels that fit whole on a card, and always the first. It measures nothing. */
export function fittingLabels(labels: readonly string[]): string[] {
  let used = 0;
  return labels.filter((name, index) => (used += widthOf(name)) <= ROOM || index === 0);
}
