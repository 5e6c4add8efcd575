import type { Node } from "prosemirror-model";
import { Decoration, DecorationSet, type NodeViewConstructor } from "prosemirror-view";
import type { Surroundings } from "../../markdown/surroundings.ts";
import { TASK_KEYS } from "../../markdown/task-keys.ts";
import { attribute, checkedOf, schema } from "../model/schema.ts";

const { nodes, marks } = schema;
const LINKS = new RegExp(`https?://\\S*[^\\s.,;:!?)]|(${TASK_KEYS.source})`, "g");

/** A list item, with a real box if it is one of a checklist. */
export const itemView: NodeViewConstructor = (node, view, position) => {
  const dom = document.createElement("li");
  const hasBox = checkedOf(node) !== null;
  const box = Object.assign(document.createElement("input"), {
    type: "checkbox",
    tabIndex: -1,
    contentEditable: "false",
  });
  const contentDOM = document.createElement("div");
  dom.append(...(hasBox ? [box] : []), contentDOM);
  box.addEventListener("mousedown", (event) => event.preventDefault());
  box.addEventListener("change", () => {
    const at = position();
    if (at === undefined) return;
    view.focus();
    view.dispatch(view.state.tr.setNodeAttribute(at, "checked", box.checked));
  });

  function update(item: Node): boolean {
    if (item.type !== nodes.item || (checkedOf(item) !== null) !== hasBox) return false;
    box.checked = checkedOf(item) === true;
    box.ariaLabel = item.firstChild?.textContent.trim() ?? "";
    return true;
  }
  update(node);
  return {
    dom,
    contentDOM,
    update,
    stopEvent: ({ target }) => target === box,
    ignoreMutation: ({ target }) => target === box,
  };
};

/** A mention, with the name that the person has now. The source keeps the one it was written with. */
export function mentionView(nameOf: Surroundings["nameOf"]): NodeViewConstructor {
  return (node) => {
    const dom = document.createElement("span");
    dom.dataset["mention"] = attribute(node, "id");
    dom.textContent = `@${nameOf(attribute(node, "id")) ?? attribute(node, "name")}`;
    return { dom };
  };
}

/** Marks an empty document, and the bare addresses and task keys that will be links when shown. */
export function hints(
  doc: Node,
  addressOf: Surroundings["addressOf"],
  placeholder: string,
): DecorationSet {
  if (doc.content.size === 2 && doc.firstChild?.type === nodes.paragraph) {
    return DecorationSet.create(doc, [Decoration.node(0, 2, { "data-placeholder": placeholder })]);
  }
  const found: Decoration[] = [];
  doc.descendants((node, at) => {
    if (marks.code.isInSet(node.marks)) return false;
    for (const { 0: text, 1: key, index } of (node.text ?? "").matchAll(LINKS)) {
      if (key !== undefined && addressOf(key) === undefined) continue;
      found.push(Decoration.inline(at + index, at + index + text.length, { "data-link": "" }));
    }
    return node.type.spec.code !== true;
  });
  return DecorationSet.create(doc, found);
}
