import * as z from "zod";

/** Colours are names, so that each theme can draw them with enough contrast. */
export const Color = z.enum([
  "gray",
  "red",
  "orange",
  "yellow",
  "green",
  "teal",
  "blue",
  "indigo",
  "purple",
  "pink",
]);
export type Color = z.infer<typeof Color>;

/** The colour that `name` gets when nobody chose one: the same in the browser and on the server. */
export function colorFor(name: string): Color {
  const bright = Color.options.filter((color) => color !== "gray");
  let hash = 0;
  for (const character of name) hash = (hash * 31 + (character.codePointAt(0) ?? 0)) % 65_521;
  return bright[hash % bright.length] ?? "gray";
}
