import { placeholderOfFamily } from "../../drawing/placeholders.js";
import { xml } from "../../opc/markup.js";
import { ContentType } from "../../opc/media-types.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { deckOf } from "../../schema/deck.js";
import { View } from "../../schema/view.js";
import { atomically } from "../../xml/transaction.js";
import { TREE_HEAD } from "../new-slide.js";
import { addPlaceholder, addPlaceholderLike } from "../placeholders/add-placeholder.js";
import { notesMasterOf } from "./notes-master.js";
import type { NotesSlide } from "./notes-slide.js";

/** Finds, adds and removes the notes page of a slide. */
export class NotesSlideManager extends View {
  /** The notes page, or `undefined` where the slide has none. */
  get notesSlide(): NotesSlide | undefined {
    const notes = this.slot.part.rels.related(RelationshipType.notesSlide);
    return notes && deckOf(notes).slideOf(notes, "notes");
  }

  /** The notes page, which is added if the slide has none. A deck without a notes master gets one. */
  addNotesSlide(): NotesSlide {
    const { part } = this.slot;
    return this.notesSlide ?? atomically(() => deckOf(part).slideOf(addNotesPart(part), "notes"));
  }

  /** Removes the notes page, if there is one, with the images that only it used. */
  removeNotesSlide(): void {
    atomically(() => {
      removeNotes(this.slot.part);
    });
  }

  /** @internal */
  protected override summary(): object {
    return { notesSlide: this.notesSlide };
  }
}

function addNotesPart(slide: Part): Part {
  const { pkg } = slide;
  const master = notesMasterOf(deckOf(slide).main);
  const page = xml`
    <p:notes>
      <p:cSld><p:spTree>${TREE_HEAD}</p:spTree></p:cSld>
      <p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>
    </p:notes>`;
  const notes = pkg.add(pkg.freeName("/ppt/notesSlides/notesSlide.xml"), ContentType.notesSlide, page.toDocument());
  notes.rels.add(RelationshipType.notesMaster, master);
  notes.rels.add(RelationshipType.slide, slide);
  // A slide has one such relationship at most, and one to a missing part may be there.
  removeNotes(slide);
  slide.rels.add(RelationshipType.notesSlide, notes);
  const image = placeholderOfFamily(master, "sldImg");
  if (image) addPlaceholderLike(notes, image).child("p:txBody")!.remove();
  addPlaceholder(notes, "body");
  return notes;
}

function removeNotes(slide: Part): void {
  for (const relationship of slide.rels.ofType(RelationshipType.notesSlide)) {
    const { part } = relationship;
    slide.rels.remove(relationship);
    if (part && !isSharedWithAnother(part, slide)) slide.pkg.remove(part);
  }
}

/** Tools that copy slides carelessly leave two slides with one notes page, which then leads back to the original. */
function isSharedWithAnother(notes: Part, slide: Part): boolean {
  return notes.rels
    .ofType(RelationshipType.slide)
    .some(({ part }) => part !== slide && part?.rels.related(RelationshipType.notesSlide) === notes);
}
