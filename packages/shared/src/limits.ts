/** Every stated limit. Text is counted in characters (code points). */
export const LIMITS = {
  title: 1_000,
  body: 200_000,
  name: 100,
  labelsPerTask: 100,
  statusesPerProject: 50,
  page: 200,
  bulk: 1_000,
  filterConditions: 50,
  requestBytes: 2 * 1024 * 1024,
  idempotencyKey: 255,
  idempotencyDays: 30,
  invitationDays: 30,
  passwordMin: 8,
  passwordMax: 128,
} as const;
