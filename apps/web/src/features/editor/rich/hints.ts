import type { Node } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import type { Surroundings } from "../../markdown/surroundings.ts";
import { TASK_KEYS } from "../../markdown/task-keys.ts";
import { schema } from "../model/schema.ts";

const LINKS = new RegExp(`https?://\\S*[^\\s.,;:!?)]|(${TASK_KEYS.source})`, "g");

/** Marks an empty document, and the bare addresses and task keys that will be links when shown. */
export function hints(addressOf: Surroundings["addressOf"], placeholder: string): Plugin {
  function linksIn(block: Node, start: number): Decoration[] {
    const found: Decoration[] = [];
    block.descendants((node, offset, parent) => {
      if (parent?.type.spec.code === true || schema.marks.code.isInSet(node.marks)) return;
      for (const { 0: text, 1: key, index } of (node.text ?? "").matchAll(LINKS)) {
        if (key !== undefined && addressOf(key) === undefined) continue;
        const from = start + offset + index;
        found.push(Decoration.inline(from, from + text.length, { "data-link": "" }));
      }
    });
    return found;
  }

  /** Reads only the blocks that are not among `known`, so a key costs little in a long text. */
  function renew(links: DecorationSet, doc: Node, known: ReadonlySet<Node>): DecorationSet {
    const [stale, fresh]: [Decoration[][], Decoration[][]] = [[], []];
    doc.forEach((block, at) => {
      if (known.has(block)) return;
      stale.push(links.find(at + 1, at + block.nodeSize - 1));
      fresh.push(linksIn(block, at + 1));
    });
    return links.remove(stale.flat()).add(doc, fresh.flat());
  }

  return new Plugin<DecorationSet>({
    state: {
      init: (_config, { doc }) => renew(DecorationSet.empty, doc, new Set()),
      apply: ({ docChanged, mapping, doc, before }, links) =>
        docChanged ? renew(links.map(mapping, doc), doc, new Set(before.children)) : links,
    },
    props: {
      decorations(state) {
        const { doc } = state;
        const isEmpty = doc.content.size === 2 && doc.firstChild?.type === schema.nodes.paragraph;
        if (!isEmpty) return this.getState(state);
        return DecorationSet.create(doc, [
          Decoration.node(0, 2, { "data-placeholder": placeholder }),
        ]);
      },
    },
  });
}
