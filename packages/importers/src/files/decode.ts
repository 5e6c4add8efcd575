import { IMPORT_ENCODINGS } from "@taskloom/shared";
import { attempt } from "@taskloom/kit";
import { say } from "../messages.ts";
import { ask, unreadable, type Stop } from "../problem.ts";
import type { Session } from "../session.ts";

/** The text of a file, with no byte-order mark, and the encoding that it was read in. */
export function decode(bytes: Uint8Array, session: Session): { text: string; encoding: string } {
  const encoding = markedEncoding(bytes) ?? session.choices.encoding ?? detect(bytes, session);
  const decoder = attempt(() => new TextDecoder(encoding));
  if (!decoder.ok) throw whichEncoding(say.badEncoding(encoding));

  let text = strictly(bytes, encoding);
  if (text === undefined) {
    if (strictly(bytes, encoding, { stream: true }) !== undefined) {
      throw unreadable(say.cutCharacter());
    }
    session.warn(null, say.lostCharacters(decoder.value.encoding));
    text = decoder.value.decode(bytes);
  }
  // Some tools add a second mark, and DOS ends a file with Ctrl-Z.
  text = text.replace(/^\uFEFF+/, "");
  return { text: text.endsWith("\x1a") ? text.slice(0, -1) : text, encoding };
}

function strictly(
  bytes: Uint8Array,
  encoding: string,
  { stream = false } = {},
): string | undefined {
  const text = attempt(() => new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream }));
  return text.ok ? text.value : undefined;
}

/** In pieces, so that a large file is not held a second time. */
function isUtf8(bytes: Uint8Array): boolean {
  const [decoder, piece] = [new TextDecoder("utf-8", { fatal: true }), 32_768];
  return attempt(() => {
    for (let at = 0; at < bytes.length; at += piece) {
      decoder.decode(bytes.subarray(at, at + piece), { stream: true });
    }
    decoder.decode();
  }).ok;
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

function whichEncoding(message: string): Stop {
  return ask(message, { choice: "encoding", column: null, answers: IMPORT_ENCODINGS });
}

// Statistical detectors need more text than a small sheet has, and answer even when they cannot
// tell. These rules accept only what is plainly one encoding, and otherwise ask.
function detect(bytes: Uint8Array, { warn }: Session): string {
  const start = bytes.subarray(0, 4096);
  const zeros = (parity: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > even * 4 && odd > start.length / 20) return "utf-16le";
  if (even > odd * 4 && even > start.length / 20) return "utf-16be";
  if (start.filter((byte) => byte < 9).length > start.length / 100 + 1) {
    throw unreadable(say.unknown());
  }

  if (isUtf8(bytes)) return "utf-8";
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(0, first - 1), first + 200_000);
  if (isMostlyUtf8(sample)) {
    if (strictly(bytes, "utf-8", { stream: true }) !== undefined) return "utf-8";
  } else if (isWestern(sample)) return "windows-1252";
  else {
    const chinese = chineseness(sample);
    if (chinese === "perhaps") warn(null, say.guessedEncoding("GB18030"));
    if (chinese !== "no") return "gb18030";
  }
  throw whichEncoding(say.whichEncoding());
}

function isMostlyUtf8(sample: Uint8Array): boolean {
  const others = new TextDecoder().decode(sample).replace(/[\0-\x7f]/g, "");
  const whole = others.replaceAll("\uFFFD", "").length;
  return whole > 0 && whole >= others.length * 0.7 - 1 && whole >= others.length - whole;
}

/** In Western text, a letter with an accent stands among plain ones, and a sign stands between words. */
function isWestern(sample: Uint8Array): boolean {
  const text = new TextDecoder("windows-1252").decode(sample);
  if (/[\x80-\x9f]|[a-z][£¥³¹¿¯¾¼ŠŽŸ][a-z]/.test(text)) return false;
  let [usual, all] = [0, 0];
  for (const { 0: run, index } of text.matchAll(/[^\0-\x7f]+/g)) {
    const inWord = /[a-z]/i.test(`${text[index - 1] ?? ""}${text[index + run.length] ?? ""}`);
    const letters = run.replace(/[\u00a0‘’“”„«»–—…€°•¿¡]/g, "");
    all += run.length;
    if (letters.length <= 1 || (inWord && /^[À-ÿœŒ]{2,3}$/.test(letters))) usual += run.length;
  }
  return usual >= all * 0.9;
}

/** Everyday Chinese is in the part of GB18030 that GB2312 had. Korean uses only the start of it. */
function chineseness(sample: Uint8Array): "yes" | "perhaps" | "no" {
  if (strictly(sample, "gb18030", { stream: true }) === undefined) return "no";
  let [all, usual, pastHangul] = [0, 0, 0];
  for (let at = 0; at < sample.length; at += 1) {
    const lead = sample[at] ?? 0;
    if (lead < 0x80) continue;
    const trail = sample[(at += 1)] ?? 0;
    // Four bytes, which no other encoding has: an emoji, say.
    if (trail >= 0x30 && trail <= 0x39) at += 2;
    else all += 1;
    if (trail >= 0xa1 && lead >= 0xa1 && lead <= 0xd7) usual += 1;
    if (lead > 0xc8) pastHangul += 1;
  }
  if (usual < all * 0.75 || (pastHangul === 0 && all >= 30)) return "no";
  return pastHangul > 0 ? "yes" : "perhaps";
}
