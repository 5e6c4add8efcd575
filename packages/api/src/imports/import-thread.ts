// The thread that reads files. The bundle has it as an entry point of its own.
import { readImport, type Destination } from "@taskloom/importers";
import { map } from "@taskloom/kit";
import { errorMap, setLocaleSource, type ImportChoices, type Locale } from "@taskloom/shared";
import { parentPort } from "node:worker_threads";
import * as z from "zod";
import { packPlan } from "./packed-plan.ts";

/** What the thread is sent for each file. */
export interface ThreadInput {
  bytes: ArrayBuffer;
  project: string;
  destination: Destination;
  choices: ImportChoices;
  locale: Locale;
}

z.config({ customError: errorMap });

async function answer(input: ThreadInput): Promise<void> {
  const { bytes, project, destination, choices, locale } = input;
  setLocaleSource(() => locale);
  const read = await readImport(new Uint8Array(bytes), destination, choices, {
    // Shrinking the buffer to nothing frees it at once.
    onDecoded: () => void bytes.transfer(0),
  });
  parentPort?.postMessage(map(read, (plan) => packPlan(plan, project)));
}

// A bug is an unhandled rejection, which ends the thread with an error that `readUpload` hears.
parentPort?.on("message", (input: ThreadInput) => void answer(input));
