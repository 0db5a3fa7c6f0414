/** The kinds of fault that `check()` finds. */
export type FindingCode =
  | "DAMAGED_PART"
  | "MALFORMED_XML"
  | "DUPLICATE_ENTRY"
  | "DUPLICATE_CONTENT_TYPE"
  | "CONTENT_TYPE_WITHOUT_PART"
  | "MISSING_CONTENT_TYPE"
  | "WRONG_CONTENT_TYPE"
  | "EXTENSION_MISMATCH"
  | "UNEXPECTED_MACROS"
  | "UNUSED_PART"
  | "DUPLICATE_RELATIONSHIP_ID"
  | "MISSING_PART"
  | "MISSING_RELATIONSHIP"
  | "WRONG_RELATIONSHIP"
  | "DUPLICATE_SLIDE_ID"
  | "SLIDE_ID_OUT_OF_RANGE"
  | "SLIDE_LISTED_TWICE"
  | "UNLISTED_SLIDE"
  | "DUPLICATE_LAYOUT_ID"
  | "UNLISTED_NOTES_MASTER"
  | "SHARED_THEME"
  | "SECTION_MISMATCH"
  | "SLIDE_WITHOUT_LAYOUT"
  | "NOTES_MISMATCH"
  | "SHARED_PART"
  | "DUPLICATE_SHAPE_ID"
  | "MISSING_ANIMATION_TARGET"
  | "MISSING_CONNECTOR_TARGET"
  | "MISPLACED_PLACEHOLDER"
  | "TABLE_GRID_MISMATCH"
  | "MERGE_OUTSIDE_TABLE"
  | "AXIS_MISMATCH"
  | "DUPLICATE_COMMENT_INDEX"
  | "COMMENT_AUTHOR_MISMATCH"
  | "INVALID_CUSTOM_PROPERTY"
  | "UNKNOWN_ELEMENT"
  | "ELEMENT_ORDER"
  | "REPEATED_ELEMENT"
  | "MISSING_ELEMENT"
  | "UNKNOWN_ATTRIBUTE"
  | "MISSING_ATTRIBUTE"
  | "INVALID_VALUE";

/** One fault of a deck. */
export interface Finding {
  /** An error is likely to make PowerPoint offer a repair or refuse the file. A warning is a fault that it bears. */
  readonly severity: "error" | "warning";
  /** The kind of fault. */
  readonly code: FindingCode;
  /** The name of the part that has the fault, such as `/ppt/slides/slide1.xml`. */
  readonly part: string;
  /** The position, from 1, of the slide that the part is or belongs to. */
  readonly slide?: number;
  /** The shape that has the fault. */
  readonly shape?: {
    /** Its id in the file, or 0 where that is not a number. */
    readonly id: number;
    /** Its name. */
    readonly name: string;
  };
  /** What is wrong, in plain words. */
  readonly message: string;
}
