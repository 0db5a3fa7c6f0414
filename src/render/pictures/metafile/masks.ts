// GDI has no transparency, so programs mask with bitwise operations, which the converter writes as blend modes.
import type { SvgNode } from "emf-converter";

export function blendOf(node: SvgNode | undefined): string | undefined {
  return /mix-blend-mode:(\w+)/.exec(String(node?.attrs.style))?.[1];
}

/**
 * Rewrites the two usual sequences, AND with a mask and then XOR or OR, and XOR, AND, XOR. The result is clipped to a
 * path, or is an image whose `mask` is the address of another, which is black where the first shows.
 */
export function withPlainMasks(parent: SvgNode): SvgNode {
  const { children: nodes } = parent;
  if (!nodes) return parent;
  const children: SvgNode[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    const [second, third] = [nodes[index + 1], nodes[index + 2]];
    const isXorTwice = blendOf(node) === "difference" && JSON.stringify(node) === JSON.stringify(third);
    const result = isXorTwice ? masked(node, second!) : second && masked(second, node);
    if (result) index += isXorTwice ? 2 : 1;
    children.push(result ?? withPlainMasks(node));
  }
  return { ...parent, children };
}

function masked(content: SvgNode, mask: SvgNode): SvgNode | undefined {
  const isAnd = ["multiply", "darken"].includes(blendOf(mask) ?? "");
  if (!isAnd || !["difference", "lighten", "screen"].includes(blendOf(content) ?? "")) return undefined;
  const attrs = { ...content.attrs, style: "" };
  if (mask.tag === "path" && mask.attrs.fill === "#000000" && mask.attrs.transform === undefined) {
    const id = `mask ${mask.attrs.d}`;
    const shape = { ...mask, attrs: { ...mask.attrs, style: "" } };
    const definitions = { tag: "defs", attrs: {}, children: [{ tag: "clipPath", attrs: { id }, children: [shape] }] };
    const clipped = { tag: "g", attrs: { "clip-path": `url(#${id})` }, children: [{ ...content, attrs }] };
    return { tag: "g", attrs: {}, children: [definitions, clipped] };
  }
  const isInPlace = ["x", "y", "width", "height", "transform"].every(
    (name) => mask.attrs[name] === content.attrs[name],
  );
  const { href } = mask.attrs;
  return href && content.tag === "image" && isInPlace ? { ...content, attrs: { ...attrs, mask: href } } : undefined;
}
