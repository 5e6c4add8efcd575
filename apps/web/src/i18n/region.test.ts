import { expect, test } from "vitest";
import { firstWeekday, regionFor, sentenceTag } from "./region.ts";

test.each([
  ["en", "de-DE,de;q=0.9,en;q=0.8", "de-DE", "en-DE"],
  ["en", "en-GB", "en-GB", "en-GB"],
  ["en", "fr", "fr", "en-FR"],
  ["en", "zh-CN,zh;q=0.9", "en", "en-US"],
  ["en", "zh-CN,en-AU;q=0.5", "en-AU", "en-AU"],
  ["zh", "de-DE,en;q=0.8", "zh-CN", "zh-CN"],
  ["zh", "en-US,zh-SG;q=0.8", "zh-SG", "zh-CN"],
  ["en", "*,en_US,;;,tlh,pt-BR", "pt-BR", "en-BR"],
  ["en", "", "en", "en-US"],
] as const)("%s with a browser of %j writes dates in %s", (language, accepted, region, tag) => {
  expect(regionFor(language, accepted)).toBe(region);
  expect(sentenceTag(language, region)).toBe(tag);
});

test("a week starts as the region's does", () => {
  expect(["de-DE", "en-US", "ar-EG"].map(firstWeekday)).toEqual([1, 7, 6]);
});
