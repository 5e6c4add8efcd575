import type { Locator } from "@playwright/test";

interface GivenFile {
  name: string;
  bytes: Iterable<number>;
  type?: string;
}

/** Hands `target` these files, as the system does on a drop or a paste. */
export function give(target: Locator, how: "drop" | "paste", ...files: GivenFile[]) {
  const given = files.map(({ name, bytes, type = "" }) => ({ name, type, bytes: [...bytes] }));
  return target.evaluate(
    (element, [event, all]) => {
      const data = new DataTransfer();
      for (const { name, bytes, type } of all) {
        data.items.add(new File([new Uint8Array(bytes)], name, { type }));
      }
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      element.dispatchEvent(
        event === "drop" ? new DragEvent(event, init) : new ClipboardEvent(event, init),
      );
    },
    [how, given] as const,
  );
}
