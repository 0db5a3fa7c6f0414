// Compares a part's elements and attributes with the schema model.
import { ALTERNATE_CONTENT, alternativesOf, chosenBranch } from "../schema/alternate-content.js";
import { attributesOf } from "../schema/attribute-model.js";
import { typeNamed, typeNameOf, type ElementType } from "../schema/content-model.js";
import type { XmlElement } from "../xml/element.js";
import type { FindingCode } from "./finding.js";
import { quote, type Report } from "./report.js";
import { expectedValue } from "./values.js";

const STANDARD = /^(a|p|c|cdr|dgm|lc|pic):/;
const MOST_NAMES_SHOWN = 4;

/** Faults, as `code parent/name` or `code element@attribute`, that are common in decks that PowerPoint opens. */
const BORNE = new RegExp(
  [
    "^UNKNOWN_ATTRIBUTE",
    "^INVALID_VALUE c:(axId|crossAx)@",
    "^ELEMENT_ORDER (c:chart/c:showDLblsOverMax|p:presentation/p:notesMasterIdLst)",
    "^(ELEMENT_ORDER|REPEATED_ELEMENT) a:p/a:pPr",
  ].join("|"),
);

export function checkSchema(report: Report, part: string, root: XmlElement): void {
  new SchemaCheck(report, part).visit(root, typeNameOf(root), false);
}

class SchemaCheck {
  /** The namespaces that the part tells a reader to skip. */
  private readonly ignorable = new Set<string>();

  constructor(
    private readonly report: Report,
    private readonly part: string,
  ) {}

  /** `inChoice` is true within `mc:Choice`, where elements of later versions may stand anywhere. */
  visit(element: XmlElement, typeName: string | undefined, inChoice: boolean): void {
    for (const prefix of element.attr("mc:Ignorable")?.match(/\S+/g) ?? [])
      this.ignorable.add(element.scope.meaningOf(prefix));
    const type = typeName && typeName !== "xsd:anyType" ? typeNamed(typeName) : undefined;
    if (type) {
      if (STANDARD.test(typeName!)) this.checkAttributes(element);
      this.checkSequence(element, type);
    }
    for (const child of element.children.flatMap(alternativesOf)) {
      const { name } = child;
      const chosen = inChoice || child.parent?.name === "mc:Choice";
      const rule = type?.children.get(name);
      const isStandard = STANDARD.test(name);
      if (type && !rule && !type.open && (isStandard || !(chosen || this.ignorable.has(namespaceOf(name))))) {
        this.flag("UNKNOWN_ELEMENT", child, `${element.name}/${name}`, `${element.name} cannot hold ${name}.`);
      }
      // In an extension, an element of the standard may have a type that only the extension knows.
      const isTyped = rule !== undefined || !isStandard || element.name === "a:graphicData";
      this.visit(child, rule?.type ?? (isTyped ? typeNameOf(child) : undefined), chosen);
    }
  }

  private checkSequence(element: XmlElement, type: ElementType): void {
    const present = new Map<number, string>();
    let last = { rank: -1, name: "" };
    let hasStandIn = false;
    for (const child of element.children.flatMap(contentRead)) {
      const { name } = child;
      const rule = type.children.get(name);
      if (!rule) {
        hasStandIn ||= !STANDARD.test(name);
        continue;
      }
      const rival = rule.repeats ? undefined : present.get(rule.rank);
      const path = `${element.name}/${name}`;
      if (rival) {
        const what = rival === name ? `more than one ${name}` : `both ${rival} and ${name}`;
        this.flag("REPEATED_ELEMENT", child, path, `${element.name} cannot hold ${what}.`);
      } else if (rule.rank < last.rank) {
        this.flag("ELEMENT_ORDER", child, path, `In ${element.name}, ${name} must come before ${last.name}.`);
      } else last = { rank: rule.rank, name };
      present.set(rule.rank, name);
    }
    if (element.name === "a:gsLst" && element.children.length === 1) {
      this.flag("MISSING_ELEMENT", element, element.name, "A gradient needs at least two stops.");
    }
    if (hasStandIn || type.open) return;
    for (const [name, { rank, required }] of type.children) {
      if (!required || present.has(rank)) continue;
      present.set(rank, name);
      const names = [...type.children].filter(([, rule]) => rule.rank === rank).map(([each]) => each);
      const what = names.length > MOST_NAMES_SHOWN ? `a child such as ${name}` : names.join(" or ");
      this.flag("MISSING_ELEMENT", element, `${element.name}/${name}`, `${element.name} lacks ${what}.`);
    }
  }

  private checkAttributes(element: XmlElement): void {
    const rules = attributesOf(element);
    const { name } = element;
    for (const [attribute, value] of element.attributes()) {
      const rule = rules?.get(attribute);
      const path = `${name}@${attribute}`;
      if (!rule) {
        if (!/[:}]/.test(attribute))
          this.flag("UNKNOWN_ATTRIBUTE", element, path, `${name} cannot have the attribute ${quote(attribute)}.`);
        continue;
      }
      // The slide list has a rule of its own for the range of its ids.
      if (path === "p:sldId@id" && /^\d+$/.test(value)) continue;
      const expected = expectedValue(element, attribute, value, rule);
      if (expected)
        this.flag(
          "INVALID_VALUE",
          element,
          path,
          `The ${attribute} of ${name} is ${quote(value)}, but must be ${expected}.`,
        );
    }
    for (const [attribute, { required }] of rules ?? []) {
      if (required && element.attr(attribute) === undefined) {
        this.flag("MISSING_ATTRIBUTE", element, `${name}@${attribute}`, `${name} lacks the attribute ${attribute}.`);
      }
    }
  }

  private flag(code: FindingCode, element: XmlElement, path: string, message: string): void {
    this.report.add(BORNE.test(`${code} ${path}`) ? "warning" : "error", code, this.part, message, element);
  }
}

/** An element itself or, for `mc:AlternateContent`, the elements of the branch that is read. */
function contentRead(element: XmlElement): XmlElement | XmlElement[] {
  return element.name === ALTERNATE_CONTENT ? (chosenBranch(element)?.children.flatMap(contentRead) ?? []) : element;
}

/** The canonical prefix of a name, or its namespace where it has none. */
function namespaceOf(name: string): string {
  return name.startsWith("{") ? name.slice(1, name.lastIndexOf("}")) : name.slice(0, name.indexOf(":"));
}
