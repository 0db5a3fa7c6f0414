// The comments of the standard, with the threads that PowerPoint 2013 added.
import type { Point } from "../../drawing/matrix.js";
import { xml } from "../../opc/markup.js";
import { ContentType } from "../../opc/media-types.js";
import { partOf } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { ensureChild } from "../../schema/children.js";
import { readEmu } from "../../schema/codecs.js";
import { ensureExtension } from "../../schema/extensions.js";
import type { XmlElement } from "../../xml/element.js";
import { THREADING_URI, threadingOf, Threads } from "./classic-threads.js";
import { addListPart, type CommentFormat, type Draft, dropIfEmpty, ensureList } from "./format.js";
import { readTime, timeText } from "./values.js";

// The schema types a position as EMU, but PowerPoint stores 576ths of an inch.
const UNITS_PER_POINT = 8;
const COMMENT = xml`<p:cm><p:pos x="0" y="0"/><p:text/></p:cm>`;

export const CLASSIC: CommentFormat = {
  comments: {
    relationshipType: RelationshipType.comments,
    rootName: "p:cmLst",
    add(slide) {
      const name = slide.pkg.freeName("/ppt/comments/comment.xml");
      const part = addListPart(slide, name, ContentType.comments, xml`<p:cmLst/>`);
      slide.rels.add(this.relationshipType, part);
      return part;
    },
  },
  authors: {
    relationshipType: RelationshipType.commentAuthors,
    rootName: "p:cmAuthorLst",
    add(main) {
      const part = addListPart(main, "/ppt/commentAuthors.xml", ContentType.commentAuthors, xml`<p:cmAuthorLst/>`);
      main.rels.add(this.relationshipType, part);
      return part;
    },
  },
  keyName: "idx",
  newAuthor: (id, name, initials) =>
    xml`<p:cmAuthor id="${id}" name="${name}" initials="${initials}" lastIdx="0" clrIdx="${id}"/>`,
  all: (list) => list.childrenNamed("p:cm"),

  add(slide, authorId, key, draft, next) {
    const list = next?.parent ?? ensureList(slide, CLASSIC.comments);
    return fill(list.insertAt(next?.position ?? list.children.length, COMMENT.stamp()), authorId, key, draft);
  },
  addReply(parent, authorId, key, draft) {
    const reply = fill(parent.parent!.append(COMMENT.stamp()), authorId, key, draft);
    setClassicParent(reply, parent);
    return reply;
  },
  remove(comment, slide) {
    const part = partOf(comment);
    Threads.around(comment).link(comment, undefined);
    comment.remove();
    dropIfEmpty(slide, CLASSIC.comments, part);
  },

  text: (comment) => comment.child("p:text")?.text.replace(/\r\n?/g, "\n") ?? "",
  setText(comment, text) {
    ensureChild(comment, "p:text").text = text.replace(/\r\n?|\v/g, "\n");
  },
  time: (comment) => readTime(comment.attr("dt"), Number(threadingOf(comment)?.attr("timeZoneBias")) || 0),
  setTime(comment, time) {
    comment.setAttr("dt", timeText(time));
    ensureThreading(comment).setAttr("timeZoneBias", 0);
  },
  position(comment) {
    const read = (axis: string): number => (readEmu(comment.child("p:pos")?.attr(axis)) ?? 0) / UNITS_PER_POINT;
    return { x: read("x"), y: read("y") };
  },
  setPosition,
  parent: (comment) => Threads.around(comment).parentOf(comment),
  setParent: setClassicParent,
  replies: (comment) => Threads.around(comment).repliesTo(comment),
};

export function setClassicParent(comment: XmlElement, parent: XmlElement | undefined): void {
  Threads.around(comment).link(comment, parent);
  threadingOf(comment)?.child("p15:parentCm")?.remove();
  if (!parent) return;
  const threading = ensureThreading(comment);
  const reference = threading.insertAt(0, threading.create("p15:parentCm"));
  reference.setAttr("authorId", parent.attr("authorId")).setAttr("idx", parent.attr("idx"));
}

function fill(comment: XmlElement, authorId: string, key: string, { text, time, position }: Draft): XmlElement {
  comment.setAttr("authorId", authorId);
  if (time) CLASSIC.setTime(comment, time);
  CLASSIC.setText(comment, text);
  setPosition(comment, position);
  return comment.setAttr("idx", key);
}

function setPosition(comment: XmlElement, { x, y }: Point): void {
  ensureChild(comment, "p:pos")
    .setAttr("x", Math.round(x * UNITS_PER_POINT))
    .setAttr("y", Math.round(y * UNITS_PER_POINT));
}

function ensureThreading(comment: XmlElement): XmlElement {
  const extension = ensureExtension(comment, THREADING_URI, "p");
  return extension.child("p15:threadingInfo") ?? extension.append(extension.create("p15:threadingInfo"));
}
