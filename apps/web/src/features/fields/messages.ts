/** English text of the fields feature. */
export const messages = {
  title: "Fields",
  yes: "Yes",
  no: "No",
  empty: "No value",
  choose: "Choose…",
  required: "Required",
  clear: "Clear {field}",
  edit: "Edit {field}",
  open: "Open {value}",
  calendar: "Choose {field} from a calendar",
  more: "+{count, number}",
  showAll: "Show all {count, number} fields",
  showFewer: "Show fewer fields",
  refused: "{field} was not changed",
  reading: {
    question: "Which do you mean?",
    unanswered: "Choose how this should be read.",
    decimals:
      "{digits, plural, =0 {An amount in {currency} has no decimals.} other {An amount in {currency} has at most # decimals.}}",
    digits: "This has more digits than can be stored exactly.",
  },
  flagged: {
    short: "No longer fits this field",
    was: "<b>{value}</b> no longer fits this field.",
    otherUnit: "It was entered when the field had another type or currency.",
  },
  prompt: {
    title: "Needed for {status}",
    submit: "Move to {status}",
  },
} as const;
