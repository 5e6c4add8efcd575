import { CategoryCounts, StatusCategory } from "@taskloom/shared";

/** Some tasks of one category, or a change in their number. */
export interface Tally {
  category: string;
  tasks: number;
}

/** The sum of `tallies` in each category. Imported dates can be out of order, but no count is negative. */
export function countByCategory(tallies: readonly Tally[]): CategoryCounts {
  const sum = (category: StatusCategory): number =>
    tallies.reduce((total, each) => total + (each.category === category ? each.tasks : 0), 0);
  return CategoryCounts.parse(
    Object.fromEntries(
      StatusCategory.options.map((category) => [category, Math.max(0, sum(category))]),
    ),
  );
}
