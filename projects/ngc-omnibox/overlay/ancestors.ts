/** The node and all that it is drawn within, from the inside out, through slots and shadow roots. */
export function selfAndAncestors(start: Node): Node[] {
  const nodes: Node[] = [];
  let node: Node | undefined = start;
  while (node) {
    nodes.push(node);
    node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  }
  return nodes;
}
