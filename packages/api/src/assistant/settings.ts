/** An endpoint that speaks OpenAI's chat completions, with tools. */
export interface AssistantSettings {
  /** What `/chat/completions` is added to. */
  url: string;
  model: string;
  key: string | undefined;
}
