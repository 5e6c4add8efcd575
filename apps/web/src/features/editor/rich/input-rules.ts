import {
  InputRule,
  inputRules,
  textblockTypeInputRule,
  wrappingInputRule,
} from "prosemirror-inputrules";
import type { Mark } from "prosemirror-model";
import type { Plugin } from "prosemirror-state";
import { isLinkable } from "../../markdown/addresses.ts";
import { attribute, schema } from "../model/schema.ts";
import { makeList, within } from "./commands.ts";

const { nodes, marks } = schema;

/** Turns `pattern`, whose groups are an opening sign and the words after it, into marked words. */
function markRule(
  pattern: RegExp,
  markOf: (match: RegExpMatchArray) => Mark | undefined,
): InputRule {
  return new InputRule(
    pattern,
    (state, match, start, end, typed) => {
      const [whole, opening = "", words = ""] = match;
      const mark = markOf(match);
      // After an open backtick, this is code that has yet to be closed.
      const isInCode = (match.input?.slice(0, match.index).split("`").length ?? 1) % 2 === 0;
      if (!mark || isInCode) return null;
      return state.tr
        .insertText(typed, start + whole.length - typed.length, end)
        .delete(start + opening.length + words.length, start + whole.length)
        .delete(start, start + opening.length)
        .addMark(start, start + words.length, mark)
        .removeStoredMark(mark.type);
    },
    { inCodeMark: false },
  );
}

const checklist = new InputRule(/^\[([ xX]?)\] $/, (state, [, sign = ""], start, end) => {
  const tr = state.tr.delete(start, end);
  if (!within(tr, nodes.item) && !makeList(tr, "checklist")) return null;
  const item = within(tr, nodes.item);
  if (item?.node.firstChild !== tr.selection.$from.parent) return null;
  return tr.setNodeAttribute(item.at, "checked", sign.trim() !== "");
});

const rule = new InputRule(/^---$/, (state, _match, start, end) => {
  const $start = state.doc.resolve(start);
  if ($start.depth > 1) return null;
  return state.tr.delete(start, end).insert($start.before(), nodes.rule.create());
});

/** Markdown that becomes its formatting as it is typed. Backspace straight after undoes that. */
export function markdownRules(): Plugin {
  return inputRules({
    rules: [
      textblockTypeInputRule(/^(#{1,6}) $/, nodes.heading, ([, signs = ""]) => ({
        level: signs.length,
      })),
      textblockTypeInputRule(/^```([\w+#-]*) $/, nodes.codeBlock, ([, info]) => ({ info })),
      wrappingInputRule(/^> $/, nodes.blockquote),
      wrappingInputRule(/^[-+*] $/, nodes.bulletList),
      wrappingInputRule(
        /^(\d{1,8})[.)] $/,
        nodes.orderedList,
        ([, start]) => ({ start: Number(start) }),
        ([, number], list) => list.childCount + Number(attribute(list, "start")) === Number(number),
      ),
      checklist,
      rule,
      markRule(/(?<!`)(`)([^`\ufffc]+)`$/, () => marks.code.create()),
      markRule(/(?<![*\\])(\*\*)([^\s*](?:[^*]*[^\s*])?)\*\*$/, () => marks.strong.create()),
      markRule(/(?<![\w*\\])(\*)([^\s*](?:[^*]*[^\s*])?)\*$/, () => marks.em.create()),
      markRule(/(?<!\S)(_)([^\s_](?:[^_]*[^\s_])?)_$/, () => marks.em.create()),
      markRule(/(~~)([^\s~](?:[^~]*[^\s~])?)~~$/, () => marks.strike.create()),
      markRule(/(?<![!\w\]])(\[)([^[\]]+)\]\(([^\s()]+)\)$/, ([, , , address = ""]) =>
        isLinkable(address) ? marks.link.create({ address }) : undefined,
      ),
    ],
  });
}
