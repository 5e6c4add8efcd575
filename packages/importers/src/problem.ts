import type { ImportQuestion } from "@taskloom/shared";

/** Why a file was not read. With a `question`, an answer to it lets the file be read. */
export interface ImportProblem {
  code: "unreadable" | "too_large" | "question";
  message: string;
  question: ImportQuestion | null;
}

/** Carries a problem out of the readers' loops to `readImport`, which returns it as a Result. */
export class Stop extends Error {
  readonly problem: ImportProblem;

  constructor(problem: ImportProblem) {
    super(problem.message);
    this.problem = problem;
  }
}

/** The file is damaged, empty or of no known kind. */
export function unreadable(message: string): Stop {
  return new Stop({ code: "unreadable", message, question: null });
}

/** The file is past a stated limit. */
export function tooLarge(message: string): Stop {
  return new Stop({ code: "too_large", message, question: null });
}

/** The file can be read in more than one way. */
export function ask(message: string, question: ImportQuestion): Stop {
  return new Stop({ code: "question", message, question });
}
