/** English text of the recurrence feature. */
export const messages = {
  never: "Does not repeat",
  schedule: {
    daily: "{count, plural, one {Every day} other {Every # days}}",
    weekly: "{count, plural, one {Every week} other {Every # weeks}} on {days}",
    monthly:
      "{count, plural, one {Every month} other {Every # months}} on the {day, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}",
    yearly: "{count, plural, one {Every year} other {Every # years}} on {date}",
  },
  workdays: "Every weekday",
  completion: "{count, number} {unit} after completion",
  units: {
    daily: "{count, plural, one {day} other {days}}",
    weekly: "{count, plural, one {week} other {weeks}}",
    monthly: "{count, plural, one {month} other {months}}",
    yearly: "{count, plural, one {year} other {years}}",
  },
  every: "Every",
  unit: "Unit",
  basis: "Count from",
  bases: { schedule: "On a schedule", completion: "After completion" },
  weekdays: "Days of the week",
  day: "Day of the month",
  start: "This task’s date",
  next: "Then {dates}",
  ifToday: "If completed today, the next is due {date}.",
  shortMonths: "A shorter month has its last day.",
  stop: "Stop repeating",
} as const;
