// The comments of Microsoft 365, as [MS-PPTX] has them: a thread is one element, which holds a flat list of replies.
import { xml } from "../../opc/markup.js";
import { ContentType } from "../../opc/media-types.js";
import { type Part, partOf } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { ensureChild, insertChild } from "../../schema/children.js";
import { coordinate } from "../../schema/codecs.js";
import { ensureExtension, findExtension, removeExtension } from "../../schema/extensions.js";
import { bodyText, writeBodyText } from "../../text/plain-text.js";
import type { XmlElement } from "../../xml/element.js";
import { anchorToSlide, originOf } from "./anchors.js";
import { addListPart, type CommentFormat, type Draft, dropIfEmpty, ensureList, type Rebind } from "./format.js";
import { readTime, timeText } from "./values.js";

const COMMENT_REL_URI = "{6950BFC3-D8DA-4A85-94F7-54DA5524770B}";
const BODY = xml`<p188:txBody><a:bodyPr/><a:lstStyle/><a:p/></p188:txBody>`;

export const MODERN: CommentFormat = {
  comments: {
    relationshipType: RelationshipType.modernComments,
    rootName: "p188:cmLst",
    add(slide) {
      const name = slide.pkg.freeName("/ppt/comments/modernComment_.xml");
      const part = addListPart(slide, name, ContentType.modernComments, xml`<p188:cmLst/>`);
      const { id } = slide.rels.add(this.relationshipType, part);
      const extension = ensureExtension(slide.root, COMMENT_REL_URI, "p");
      extension.clear();
      extension.append(xml`<p188:commentRel r:id="${id}"/>`.stamp());
      return part;
    },
  },
  authors: {
    relationshipType: RelationshipType.modernAuthors,
    rootName: "p188:authorLst",
    add(main) {
      const part = addListPart(main, "/ppt/authors.xml", ContentType.modernAuthors, xml`<p188:authorLst/>`);
      main.rels.add(this.relationshipType, part);
      return part;
    },
  },
  keyName: "id",
  newAuthor: (id, name, initials) =>
    xml`<p188:author id="${id}" name="${name}" initials="${initials}" userId="${name}" providerId="None"/>`,
  all: (list) => list.childrenNamed("p188:cm").flatMap((thread) => [thread, ...repliesTo(thread)]),

  add(slide, authorId, key, draft, next) {
    const following = next && threadOf(next);
    const list = following?.parent ?? ensureList(slide, MODERN.comments);
    const thread = list.insertAt(following?.position ?? list.children.length, list.create("p188:cm"));
    anchorToSlide(thread, slide);
    MODERN.setPosition(thread, draft.position, slide);
    return fill(thread, authorId, key, draft);
  },
  addReply: (parent, authorId, key, draft) => fill(appendReply(threadOf(parent)), authorId, key, draft),
  remove,

  text: (comment) => bodyText(comment.child("p188:txBody")),
  setText(comment, text) {
    writeBodyText(ensureChild(comment, "p188:txBody", BODY), text);
  },
  time: (comment) => readTime(comment.attr("created")),
  setTime(comment, time) {
    comment.setAttr("created", timeText(time));
  },
  position(comment, slide) {
    const thread = threadOf(comment);
    const { x, y } = originOf(thread, slide);
    const read = (axis: string): number => coordinate.read(thread.child("p188:pos")?.attr(axis)) ?? 0;
    return { x: x + read("x"), y: y + read("y") };
  },
  setPosition(comment, { x, y }, slide) {
    const thread = threadOf(comment);
    const origin = originOf(thread, slide);
    ensureChild(thread, "p188:pos")
      .setAttr("x", coordinate.write(x - origin.x, "position.x"))
      .setAttr("y", coordinate.write(y - origin.y, "position.y"));
  },
  parent: (comment) => comment.closest("p188:cm"),
  setParent(comment, parent, slide, rebind) {
    if (!parent) {
      const list = threadOf(comment).parent!;
      const thread = list.append(list.create("p188:cm"));
      anchorToSlide(thread, slide);
      MODERN.setPosition(thread, MODERN.position(comment, slide), slide);
      transfer(comment, thread, rebind);
    } else if (threadOf(parent) !== threadOf(comment)) {
      for (const each of [comment, ...repliesTo(comment)]) transfer(each, appendReply(threadOf(parent)), rebind);
    } else return;
    remove(comment, slide);
  },
  replies: repliesTo,
};

function threadOf(comment: XmlElement): XmlElement {
  return comment.closest("p188:cm") ?? comment;
}

function repliesTo(comment: XmlElement): XmlElement[] {
  return comment.child("p188:replyLst")?.childrenNamed("p188:reply") ?? [];
}

function appendReply(thread: XmlElement): XmlElement {
  const list = ensureChild(thread, "p188:replyLst");
  return list.append(list.create("p188:reply"));
}

function fill(comment: XmlElement, authorId: string, key: string, { text, time }: Draft): XmlElement {
  comment.setAttr("id", key).setAttr("authorId", authorId);
  // The time is required here, and a classic comment that is copied may have none.
  MODERN.setTime(comment, time ?? new Date(0));
  MODERN.setText(comment, text);
  return comment;
}

/** Gives a new element all that threads and replies have in common. */
function transfer(from: XmlElement, to: XmlElement, rebind: Rebind): void {
  for (const name of ["id", "authorId", "status", "created"]) to.setAttr(name, from.attr(name));
  for (const name of ["p188:txBody", "p188:extLst"]) {
    const child = from.child(name);
    if (child) insertChild(to, child);
  }
  rebind(from, to);
}

function remove(comment: XmlElement, slide: Part): void {
  const part = partOf(comment);
  const list = comment.parent!;
  comment.remove();
  if (list.name === "p188:replyLst" && list.children.length === 0) list.remove();
  if (!dropIfEmpty(slide, MODERN.comments, part)) return;
  const id = findExtension(slide.root, COMMENT_REL_URI)?.child("p188:commentRel")?.attr("r:id");
  if (!slide.rels.get(id)) removeExtension(slide.root, COMMENT_REL_URI);
}

/**
 * Changes the authors that a comment names besides its own: whom a task is assigned to, and those in extensions such
 * as reactions. Where `convert` gives no id, the assignment or the extension goes.
 */
export function convertOtherAuthors(comment: XmlElement, convert: (id: string) => string | undefined): void {
  const assigned = comment.attr("assignedTo")?.match(/\S+/g);
  if (assigned) comment.setAttr("assignedTo", assigned.flatMap((id) => convert(id) ?? []).join(" ") || undefined);
  for (const extension of [...(comment.child("p188:extLst")?.children ?? [])]) {
    for (const element of extension.descendants()) {
      const id = element.attr("authorId");
      if (id === undefined) continue;
      const converted = convert(id);
      if (converted === undefined) extension.remove();
      else element.setAttr("authorId", converted);
    }
  }
}
