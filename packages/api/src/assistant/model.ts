import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import type { AssistantProblem } from "@taskloom/shared";
import {
  APICallError,
  extractReasoningMiddleware,
  jsonSchema,
  streamText,
  wrapLanguageModel,
  type JSONSchema7,
  type ModelMessage,
  type ToolSet,
} from "ai";
import type { ListedTool } from "../tools/registry.ts";
import type { AssistantSettings } from "./settings.ts";

const RETRIES = 2;
/** A local model may have to be loaded before its first word. */
const FIRST_WORD_MS = 180_000;
const TIMEOUT = { chunkMs: 60_000, totalMs: 600_000 };

/** One turn of the model. */
interface Prompt {
  instructions: string;
  messages: ModelMessage[];
  tools: ListedTool[];
  signal: AbortSignal;
}

/** What the model says, piece by piece. Nothing follows a `problem`. */
type Utterance =
  | { kind: "text"; text: string }
  | { kind: "call"; tool: string; input: unknown }
  | { kind: "problem"; problem: AssistantProblem; cause: string };

/** Asks the configured endpoint, and no other, for the model's next turn. */
export async function* askModel(
  { url, model, key }: AssistantSettings,
  { instructions, messages, tools, signal }: Prompt,
): AsyncGenerator<Utterance, undefined, undefined> {
  const provider = createOpenAICompatible({
    name: "assistant",
    baseURL: url,
    ...(key !== undefined && { apiKey: key }),
    // A redirect would carry the workspace's text to an address that nobody configured.
    fetch: (address, init) => fetch(address, { ...init, redirect: "manual" }),
  });
  // Without `execute` the library runs nothing, and with a bare JSON Schema it checks nothing.
  const offered: ToolSet = Object.fromEntries(
    tools.map(({ name, description, inputSchema }) => [
      name,
      // Both are JSON Schema; the two libraries only type it differently.
      { description, inputSchema: jsonSchema(inputSchema as JSONSchema7) },
    ]),
  );

  // The library's own wait starts with the answer's headers, which a model that is loading holds back.
  const silence = new AbortController();
  const wait = setTimeout(() => silence.abort("It did not begin in time."), FIRST_WORD_MS);

  const { stream } = streamText({
    // Always an object: a model given by name would go to the library's hosted gateway.
    model: wrapLanguageModel({
      model: provider.chatModel(model),
      // Many local models think aloud between these tags.
      middleware: extractReasoningMiddleware({ tagName: "think" }),
    }),
    instructions,
    messages,
    tools: offered,
    maxRetries: RETRIES,
    timeout: TIMEOUT,
    abortSignal: AbortSignal.any([signal, silence.signal]),
    telemetry: { isEnabled: false },
    // Messages hold only text, so there is nothing to fetch. This keeps it so.
    experimental_download: (files) => Promise.resolve(files.map(() => null)),
    // Both would go to the console. Errors also come down the stream.
    onError: () => undefined,
    onWarning: () => undefined,
  });

  let hasBegun = false;
  const problem = (error: unknown): Utterance => {
    const isRefusal = APICallError.isInstance(error) && !error.isRetryable;
    const early = isRefusal ? "refused" : "unreachable";
    // Only the message: the error itself holds the whole request, with the workspace's text.
    const cause = error instanceof Error ? error.message : String(error);
    const status = isRefusal ? `${error.statusCode ?? ""} ` : "";
    return { kind: "problem", problem: hasBegun ? "cut_short" : early, cause: status + cause };
  };

  try {
    for await (const part of stream) {
      if (/^(text|reasoning|tool)-/.test(part.type)) clearTimeout(wait);
      if (part.type === "error") return yield problem(part.error);
      if (part.type === "abort") return yield problem(part.reason ?? "It timed out.");
      if (part.type === "finish" && !["stop", "tool-calls", "other"].includes(part.finishReason)) {
        return yield problem(`The answer ended with "${part.finishReason}".`);
      }
      if (part.type === "text-delta") yield { kind: "text", text: part.text };
      else if (part.type === "tool-call") {
        yield { kind: "call", tool: part.toolName, input: part.input };
      } else continue;
      hasBegun = true;
    }
  } catch (error) {
    yield problem(error);
  } finally {
    clearTimeout(wait);
  }
}
