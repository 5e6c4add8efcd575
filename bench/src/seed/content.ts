// What the workspace holds. It is the same in every run.

const wordList = (text: string): string[] => text.split(" ");
const VERBS = wordList("Fix Add Remove Review Document Migrate Rename Test Design Investigate");
const THINGS = wordList(
  "login export billing search sync cache upload invoice dashboard session report checkout",
);
const SYLLABLES = wordList("ka lo mi ter van dor es pri nu sha bel tri om gu ren fa zi col");

const LABELS = wordList("bug feature chore design backend frontend mobile docs infra ux");
export const PEOPLE = wordList("ana bo chen dara eli").map((name) => `${name}@example.com`);
const STATUSES = wordList("backlog todo in_progress done canceled");
export const PRIORITIES = wordList("none low medium high urgent");
/** One task in 1,000 has this word in its description. */
export const RARE_WORD = "zeppelin";
/** One title in 12 has this word. */
export const COMMON_WORD = "billing";

const SEVERITIES = wordList("minor major critical");
const PLATFORMS = wordList("web ios android api");
const options = (values: string[]): object[] => values.map((value) => ({ value, label: value }));

export const FIELDS = [
  { key: "points", name: "Points", type: "number", min: 0 },
  { key: "severity", name: "Severity", type: "select", options: options(SEVERITIES) },
  { key: "platforms", name: "Platforms", type: "multi_select", options: options(PLATFORMS) },
  { key: "customer", name: "Customer", type: "text" },
  { key: "found", name: "Found on", type: "date" },
];

let state = 1;

/** The next number from 0 up to 1, by the Park–Miller generator. */
function random(): number {
  state = (state * 48_271) % 2_147_483_647;
  return state / 2_147_483_647;
}

/** A whole number from 0 up to `limit`. */
export const below = (limit: number): number => Math.floor(random() * limit);

export const oneOf = (values: readonly string[]): string => values[below(values.length)] ?? "";

/** Words from a vocabulary of 5,832, a few of them frequent and most not, as in real text. */
export function words(count: number): string {
  const base = SYLLABLES.length;
  return Array.from({ length: count }, () => {
    const index = Math.floor(base ** (3 * random()));
    return [1, base, base ** 2].map((unit) => SYLLABLES[Math.floor(index / unit) % base]).join("");
  }).join(" ");
}

export const title = (): string => `${oneOf(VERBS)} ${oneOf(THINGS)} ${words(4)}`;

const day = (): string => new Date(Date.UTC(2026, 0, 1 + below(365))).toISOString().slice(0, 10);

/** A task with a description of 40 words, an assignee, two labels and five custom values. */
export function newTask(project: string, extra = ""): object {
  const label = below(LABELS.length - 1);
  return {
    project,
    title: title(),
    description: `${words(25)}.\n\n- ${words(8)}\n- ${words(7)} ${extra}`,
    status: oneOf(STATUSES),
    priority: oneOf(PRIORITIES),
    assignee: oneOf(PEOPLE),
    labels: LABELS.slice(label, label + 2),
    due: random() < 0.4 ? day() : null,
    fields: {
      points: below(100),
      severity: oneOf(SEVERITIES),
      platforms: [oneOf(PLATFORMS)],
      customer: words(2),
      found: day(),
    },
  };
}
