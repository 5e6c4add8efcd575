// The thread that reads one file and ends. The bundle has it as an entry point of its own.
import { readImport, type Destination } from "@taskloom/importers";
import { map } from "@taskloom/kit";
import { errorMap, setLocaleSource, type ImportChoices, type Locale } from "@taskloom/shared";
import { parentPort, workerData } from "node:worker_threads";
import * as z from "zod";
import { packPlan } from "./packed-plan.ts";

/** What the thread is started with. */
export interface ThreadInput {
  bytes: ArrayBuffer;
  project: string;
  destination: Destination;
  choices: ImportChoices;
  locale: Locale;
}

// Only `readUpload` starts this thread.
const { bytes, project, destination, choices, locale } = workerData as ThreadInput;
setLocaleSource(() => locale);
z.config({ customError: errorMap });

const read = await readImport(new Uint8Array(bytes), destination, choices);
parentPort?.postMessage(map(read, (plan) => packPlan(plan, project)));
