import { useNumbers } from "@/i18n/use-numbers.ts";

const UNITS = ["B", "KB", "MB"];

/** Writes a number of bytes, such as "1.5 MB", in the units in which the limit is stated. */
export function useFileSize(): (bytes: number) => string {
  const { number } = useNumbers();
  return (bytes) => {
    const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(bytes || 1) / 10));
    const size = bytes / 1024 ** power;
    return `${number(Number(size.toFixed(size < 10 ? 1 : 0)))} ${UNITS[power] ?? ""}`;
  };
}
