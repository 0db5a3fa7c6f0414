import { View } from "../../schema/view.js";
import { isShown, setShown, setText } from "./margin-shapes.js";

/** The footer, date and number of a slide. Each is a placeholder, placed and formatted by the layout. */
export class HeaderFooterManager extends View {
  /** Whether the footer is shown. */
  get isFooterVisible(): boolean {
    return isShown(this.slot.part, "ftr");
  }

  /** Shows the footer, with the layout's text, or removes it with its text. */
  setFooterVisibility(isVisible: boolean): void {
    setShown(this.slot.part, "ftr", isVisible);
  }

  /** Sets the footer's text, and shows it. */
  setFooterText(text: string): void {
    setText(this.slot.part, "ftr", text);
  }

  /** Whether the date is shown. */
  get isDateTimeVisible(): boolean {
    return isShown(this.slot.part, "dt");
  }

  /** Shows or removes the date. It updates by itself, unless the layout has a fixed one. */
  setDateTimeVisibility(isVisible: boolean): void {
    setShown(this.slot.part, "dt", isVisible);
  }

  /** Shows a fixed text as the date. */
  setDateTimeText(text: string): void {
    setText(this.slot.part, "dt", text);
  }

  /** Whether the slide's number is shown. */
  get isSlideNumberVisible(): boolean {
    return isShown(this.slot.part, "sldNum");
  }

  /** Shows or removes the slide's number, which updates by itself. */
  setSlideNumberVisibility(isVisible: boolean): void {
    setShown(this.slot.part, "sldNum", isVisible);
  }

  /** @internal */
  protected override summary(): object {
    const { isFooterVisible, isDateTimeVisible, isSlideNumberVisible } = this;
    return { isFooterVisible, isDateTimeVisible, isSlideNumberVisible };
  }
}

/** The header, footer, date and number of a notes page, placed and formatted by the notes master. */
export class NotesHeaderFooterManager extends HeaderFooterManager {
  /** Whether the header is shown. */
  get isHeaderVisible(): boolean {
    return isShown(this.slot.part, "hdr");
  }

  /** Shows the header, with the notes master's text, or removes it with its text. */
  setHeaderVisibility(isVisible: boolean): void {
    setShown(this.slot.part, "hdr", isVisible);
  }

  /** Sets the header's text, and shows it. */
  setHeaderText(text: string): void {
    setText(this.slot.part, "hdr", text);
  }
}
