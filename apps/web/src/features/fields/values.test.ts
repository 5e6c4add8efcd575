import { expect, test } from "vitest";
import { mailAddress, webAddress } from "./values.ts";

test.each([
  ["https://example.com/a?b=c", "https://example.com/a?b=c"],
  ["javascript:alert(1)", undefined],
  ["//example.com", undefined],
  ["https://", undefined],
])("the web address %s links to %s", (text, href) => {
  expect(webAddress(text)).toBe(href);
});

test.each([
  ["ana@example.com", "mailto:ana@example.com"],
  ["ana?body=hi@example.com", "mailto:ana%3Fbody%3Dhi@example.com"],
  ["\ud800@example.com", undefined],
  ["ana", undefined],
])("the email address %j links to %s", (text, href) => {
  expect(mailAddress(text)).toBe(href);
});
