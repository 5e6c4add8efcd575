import { fold } from "@taskloom/shared";

/** A project key for `name` that is none of `taken`: initials, or the start of a lone word. */
export function suggestKey(name: string, taken: readonly string[]): string {
  if (name.trim() === "") return "";
  const words =
    fold(name)
      .toUpperCase()
      .match(/[A-Z][A-Z0-9]*/g) ?? [];
  const initials = words.map((word) => word.charAt(0)).join("");
  const stem = words.length > 1 ? initials.slice(0, 4) : (words[0]?.slice(0, 3) ?? "PRJ");
  let key = stem;
  for (let count = 2; taken.includes(key); count += 1) key = `${stem}${count}`;
  return key;
}
