import { translate } from "@/i18n/translate.ts";
import { toast } from "./toast.ts";

function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
  };
  document.addEventListener("copy", fill);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- The only way to copy on a plain-HTTP address.
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

/** Copies `text`, also where the clipboard API is missing. If it cannot, it says so in a toast. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const copied = copyByCommand(text);
    if (!copied) toast.error(translate("ui.copyByHand"), { description: text });
    return copied;
  }
}
