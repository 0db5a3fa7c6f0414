// The rules inside a part that a schema cannot state: shape ids, tables, axes, comments and custom properties.
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { chosenBranch, ALTERNATE_CONTENT, unwrap } from "../schema/alternate-content.js";
import type { XmlElement } from "../xml/element.js";
import { idOf, quote, repeats, type Report } from "./report.js";

const SLIDE_ROOT = /^p:(sld(Layout|Master)?|notes(Master)?|handoutMaster)$/;
const ANIMATION_TARGET = /^p:(spTgt|inkTgt|bld(P|Graphic|Dgm|OleChart))$/;
const USER_DEFINED_FORMAT = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";

export function checkContent(report: Report, part: string, root: XmlElement): void {
  if (SLIDE_ROOT.test(root.name)) checkShapes(report, part, root);
  else if (root.name === "c:chartSpace") checkAxes(report, part, root);
  else if (root.name === "op:Properties") checkCustomProperties(report, part, root);
}

function checkShapes(report: Report, part: string, root: XmlElement): void {
  const identities: XmlElement[] = [];
  const references: XmlElement[] = [];
  const visit = (element: XmlElement): void => {
    const { name } = element;
    // The preview picture of an embedded object repeats the id of its frame, or has 0.
    if (name === "p:oleObj" || name === "p:control") return;
    if (name.endsWith(":cNvPr")) identities.push(element);
    else if (name === "a:stCxn" || name === "a:endCxn" || ANIMATION_TARGET.test(name)) references.push(element);
    else if (name === "a:tbl") checkTable(report, part, element);
    else if (name === "p:ph" && root.name === "p:sldLayout" && /^(hdr|sldImg)$/.test(element.attr("type") ?? "")) {
      report.error(
        "MISPLACED_PLACEHOLDER",
        part,
        "A layout cannot have a placeholder for a header or a slide image.",
        element,
      );
    }
    const branch = name === ALTERNATE_CONTENT ? (element.child("mc:Choice") ?? chosenBranch(element)) : element;
    branch?.children.forEach(visit);
  };
  visit(root);

  for (const identity of repeats(identities, (element) => idOf(element))) {
    report.warn("DUPLICATE_SHAPE_ID", part, `Two shapes have the id ${quote(idOf(identity))}.`, identity);
  }
  const ids = new Set(identities.map((element) => idOf(element)));
  for (const reference of references) {
    const animated = reference.name.startsWith("p:");
    const id = idOf(reference, animated ? "spid" : "id") ?? "";
    if (!/^\d+$/.test(id) || ids.has(id)) continue;
    const missing = `the shape with the id ${quote(id)}, which does not exist.`;
    if (animated) report.error("MISSING_ANIMATION_TARGET", part, `An animation is for ${missing}`);
    else report.warn("MISSING_CONNECTOR_TARGET", part, `The connector is attached to ${missing}`, reference);
  }
}

function checkTable(report: Report, part: string, table: XmlElement): void {
  const named = (parent: XmlElement | undefined, name: string): XmlElement[] =>
    parent?.children.map(unwrap).filter((child) => child.name === name) ?? [];
  const columns = named(table.child("a:tblGrid"), "a:gridCol").length;
  const rows = named(table, "a:tr");
  for (const [row, element] of rows.entries()) {
    const cells = named(element, "a:tc");
    if (cells.length !== columns) {
      report.error(
        "TABLE_GRID_MISMATCH",
        part,
        `Row ${row + 1} has ${cells.length} cells, but the table has ${columns} columns.`,
        table,
      );
      continue;
    }
    for (const [column, cell] of cells.entries()) {
      if (column + Number(cell.attr("gridSpan")) > columns || row + Number(cell.attr("rowSpan")) > rows.length) {
        report.error(
          "MERGE_OUTSIDE_TABLE",
          part,
          `The merged cell in row ${row + 1}, column ${column + 1} reaches past the table's edge.`,
          table,
        );
      }
    }
  }
}

function checkAxes(report: Report, part: string, root: XmlElement): void {
  const plotted = root.find("c:chart", "c:plotArea")?.children ?? [];
  const idsOf = (element: XmlElement): unknown[] => element.childrenNamed("c:axId").map((each) => idOf(each, "val"));
  const axes = new Set(plotted.filter(({ name }) => name.endsWith("Ax")).flatMap(idsOf));
  for (const group of plotted.filter(({ name }) => name.endsWith("Chart"))) {
    const ids = idsOf(group);
    if (ids.length > 0 && !(axes.has(ids[0]) && axes.has(ids[1]))) {
      report.error("AXIS_MISMATCH", part, `${group.name} does not name two axes that the chart has.`);
    } else if (ids.length > (/3D|surface/.test(group.name) ? 3 : 2)) {
      report.warn("AXIS_MISMATCH", part, `${group.name} names ${ids.length} axes, which is too many.`);
    }
  }
}

function checkCustomProperties(report: Report, part: string, root: XmlElement): void {
  const properties = root.childrenNamed("op:property");
  const flag = (severity: "error" | "warning", faulty: XmlElement[], fault: string): void => {
    for (const property of faulty) {
      report.add(
        severity,
        "INVALID_CUSTOM_PROPERTY",
        part,
        `The custom property ${quote(property.attr("name"))} ${fault}.`,
      );
    }
  };
  flag(
    "error",
    repeats(properties, (each) => each.attr("name")?.toLowerCase()),
    "has the name of another",
  );
  flag(
    "error",
    properties.filter((each) => !(Number(each.attr("pid")) >= 2)),
    "needs a pid of 2 or more",
  );
  flag(
    "warning",
    repeats(properties, (each) => idOf(each, "pid")),
    "has the pid of another",
  );
  flag(
    "warning",
    properties.filter((each) => each.attr("fmtid")?.toUpperCase() !== USER_DEFINED_FORMAT),
    `needs the fmtid ${USER_DEFINED_FORMAT}`,
  );
}

/** A classic comment is known by its author and an index, which that author counts across the deck. */
export function checkComments(report: Report, main: Part): void {
  const [authorsPart] = report.related(main, RelationshipType.commentAuthors);
  const authors = report.rootOf(authorsPart)?.childrenNamed("p:cmAuthor");
  const lastIndexes = new Map(authors?.map((author) => [idOf(author), Number(author.attr("lastIdx"))]));
  const parts = report
    .related(main, RelationshipType.slide)
    .flatMap((slide) => report.related(slide, RelationshipType.comments));
  const seen = new Set<string>();
  for (const part of new Set(parts)) {
    for (const comment of report.rootOf(part)?.childrenNamed("p:cm") ?? []) {
      const [author, index] = [idOf(comment, "authorId"), idOf(comment, "idx")];
      const subject = `Comment ${quote(index)} of author ${quote(author)}`;
      if (seen.has(subject)) report.warn("DUPLICATE_COMMENT_INDEX", part.name, `${subject} exists twice.`);
      seen.add(subject);
      const last = lastIndexes.get(author);
      if (last === undefined && (authors || !authorsPart)) {
        report.error("COMMENT_AUTHOR_MISMATCH", part.name, `${subject} names an author that the deck does not have.`);
      } else if (last !== undefined && Number(index) > last) {
        report.warn("COMMENT_AUTHOR_MISMATCH", part.name, `${subject} is past that author's last index, ${last}.`);
      }
    }
  }
}
