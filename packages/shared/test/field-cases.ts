// One table of good and bad values for every type of field. Each way in is tested against it,
// so they all give the same verdict, at the same path, in the same words.

const options = [
  { value: "minor", label: "Minor" },
  { value: "major", label: "Major" },
  { value: "critical", label: "Critical" },
];

/** The fields of the table, as `POST /projects/{key}/fields` takes them. All are required. */
export const CASE_FIELDS = [
  { key: "code", name: "Code", type: "text", min: 3, max: 8, pattern: "^[A-Z]+-\\d+$" },
  { key: "points", name: "Points", type: "number", min: 0, max: 100 },
  { key: "budget", name: "Budget", type: "money", currency: "EUR", min: 0, max: 100_000 },
  { key: "launch", name: "Launch", type: "date", min: "2026-01-01", max: "2030-12-31" },
  { key: "severity", name: "Severity", type: "select", options },
  { key: "areas", name: "Areas", type: "multi_select", options, max: 2 },
  { key: "billable", name: "Billable", type: "checkbox" },
  { key: "link", name: "Link", type: "url" },
  { key: "contact", name: "Contact", type: "email" },
  { key: "reviewer", name: "Reviewer", type: "person" },
].map((field) => ({ ...field, required: true }));

/** A good value for each of them. `member` is the address of someone in the workspace. */
export const goodValues = (member: string) => ({
  code: "AB-1",
  points: 3,
  budget: 1250,
  launch: "2026-03-12",
  severity: "major",
  areas: ["minor"],
  billable: true,
  link: "https://example.com/a",
  contact: "ana@example.com",
  reviewer: member,
});

const REQUIRED = "This is required.";
const NOT_A_URL = "Enter a web address that starts with https:// or http://.";
const NOT_AN_OPTION = "Must be one of: minor, major, critical.";

/**
 * With a `message`, the value is refused with it at `["fields", key]`; otherwise it is taken, and
 * read back as `stored` if that differs. `typed` is what a person types for it in an English form
 * or on a command line; a case without it needs JSON, or a control that is not typed into.
 */
export const FIELD_CASES = [
  { key: "code", value: "ABCDE-12", typed: "ABCDE-12" },
  { key: "code", value: " A-1 ", stored: "A-1", typed: " A-1 " },
  { key: "code", value: " ", typed: " ", message: REQUIRED },
  { key: "code", value: "A1", typed: "A1", message: "Use at least 3 characters." },
  { key: "code", value: "ABCDEF-12", typed: "ABCDEF-12", message: "Use at most 8 characters." },
  { key: "code", value: "ab-1", typed: "ab-1", message: "Must match the pattern ^[A-Z]+-\\d+$" },
  {
    key: "code",
    value: "A-\u00001",
    message: "Remove the NUL character (U+0000): it cannot be stored.",
  },
  { key: "code", value: 12, message: "Must be text." },

  { key: "points", value: 0, typed: "0" },
  { key: "points", value: 99.25, typed: "99.25" },
  { key: "points", value: null, typed: "", message: REQUIRED },
  { key: "points", value: -1, typed: "-1", message: "Must be at least 0." },
  { key: "points", value: 100.5, typed: "100.5", message: "Must be at most 100." },
  { key: "points", value: "many", typed: "many", message: "Must be a number." },
  { key: "points", value: "3", message: "Must be a number." },

  { key: "budget", value: 0, typed: "0" },
  { key: "budget", value: 1999, typed: "19.99" },
  { key: "budget", value: -1, typed: "-0.01", message: "Must be at least 0.00 EUR." },
  { key: "budget", value: 100_001, typed: "1000.01", message: "Must be at most 1000.00 EUR." },
  {
    key: "budget",
    value: 12.5,
    message: "Must be a whole number of minor units, such as 1250 for 12.50.",
  },

  { key: "launch", value: "2028-02-29", typed: "2028-02-29" },
  {
    key: "launch",
    value: "2026-02-30",
    typed: "2026-02-30",
    message: "Enter a real calendar date as YYYY-MM-DD.",
  },
  {
    key: "launch",
    value: "2025-12-31",
    typed: "2025-12-31",
    message: "Must be 2026-01-01 or later.",
  },
  {
    key: "launch",
    value: "2031-01-01",
    typed: "2031-01-01",
    message: "Must be 2030-12-31 or earlier.",
  },

  { key: "severity", value: "minor" },
  { key: "severity", value: null, message: REQUIRED },
  { key: "severity", value: "huge", message: NOT_AN_OPTION },

  { key: "areas", value: ["major", "minor", "major"], stored: ["minor", "major"] },
  { key: "areas", value: [], message: REQUIRED },
  { key: "areas", value: ["minor", "major", "critical"], message: "Give at most 2 items." },
  { key: "areas", value: ["minor", "huge"], message: NOT_AN_OPTION },
  { key: "areas", value: "minor", message: "Must be a list." },

  { key: "billable", value: false },
  { key: "billable", value: null, message: REQUIRED },
  { key: "billable", value: "maybe", message: "Must be true or false." },

  { key: "link", value: "http://intranet/wiki?q=ü", typed: "http://intranet/wiki?q=ü" },
  { key: "link", value: "example.com", typed: "example.com", message: NOT_A_URL },
  { key: "link", value: "javascript:alert(1)", typed: "javascript:alert(1)", message: NOT_A_URL },

  { key: "contact", value: "Bo@Example.com", stored: "bo@example.com", typed: "Bo@Example.com" },
  {
    key: "contact",
    value: "bo@",
    typed: "bo@",
    message: "Enter an email address, such as ana@example.com.",
  },

  { key: "reviewer", value: null, message: REQUIRED },
  { key: "reviewer", value: "Bo", message: "Must be a person's email address or id." },
  {
    key: "reviewer",
    value: "nobody@example.com",
    message: "nobody@example.com is not in this workspace.",
  },
];
