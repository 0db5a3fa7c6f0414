import type { Package } from "../../opc/package.js";
import type { Part } from "../../opc/part.js";
import { type Codec, integer, scaled, string } from "../../schema/codecs.js";
import { checkIndex } from "../../schema/collection.js";
import { definite, property, type Storage } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import { slideListOf } from "../../slides/part-list.js";
import { atomically } from "../../xml/transaction.js";
import {
  customProperties,
  customPropertiesNamed,
  type CustomPropertyValue,
  readCustomValue,
  writeCustomValue,
} from "./custom-properties.js";
import { APP, CORE, CUSTOM, type PropertyPart } from "./property-parts.js";
import { countNotes, isHidden, paragraphTexts } from "./slide-facts.js";
import { readTime, writeTime } from "./times.js";

const minutes = scaled({ min: 0, max: 2 ** 31 - 1, scale: 1 / 60_000, unit: "milliseconds" });
/** Dividing by the scale would leave a trace of a fraction. */
const duration: Codec<number> = { ...minutes, read: (text) => Math.round(minutes.read(text) ?? 0) };
const CLEARED_FROM_APP = ["Company", "Manager", "PresentationFormat", "Template", "HyperlinkBase", "TotalTime"];

function stored<T>(part: PropertyPart, element: string, codec: Codec<T>, fallback: T): Storage<T> {
  const storage: Storage<T | undefined> = {
    domain: codec.domain,
    clearable: true,
    get: (slot) => codec.read(part.read(slot.part.pkg, element)),
    set(slot, value, name) {
      part.write(slot.part.pkg, element, codec.write(value, name));
    },
  };
  return definite(storage, fallback);
}

const text = (part: PropertyPart, element: string): Storage<string> => stored(part, element, string, "");

/** What a deck says about itself. Text that is not set reads as "". */
export class DocumentProperties extends View {
  /** The title. */
  @property(text(CORE, "dc:title")) declare title: string;

  /** The subject. */
  @property(text(CORE, "dc:subject")) declare subject: string;

  /** Who made the deck. */
  @property(text(CORE, "dc:creator")) declare author: string;

  /** The keywords, as one string. */
  @property(text(CORE, "cp:keywords")) declare keywords: string;

  /** The description. */
  @property(text(CORE, "dc:description")) declare comments: string;

  /** The category. */
  @property(text(CORE, "cp:category")) declare category: string;

  /** The status, such as "Draft". */
  @property(text(CORE, "cp:contentStatus")) declare contentStatus: string;

  /** Who saved the deck last. */
  @property(text(CORE, "cp:lastModifiedBy")) declare lastSavedBy: string;

  /** The company. */
  @property(text(APP, "ep:Company")) declare company: string;

  /** The author's manager. */
  @property(text(APP, "ep:Manager")) declare manager: string;

  /** The program that made the deck. */
  @property(text(APP, "ep:Application")) declare nameOfApplication: string;

  /** What the deck is meant for, such as "Widescreen". */
  @property(text(APP, "ep:PresentationFormat")) declare presentationFormat: string;

  /** The name of the template that the deck was made from. */
  @property(text(APP, "ep:Template")) declare applicationTemplate: string;

  /** The address that relative links start from. */
  @property(text(APP, "ep:HyperlinkBase")) declare hyperlinkBase: string;

  /** How often the deck has been revised, or 0 where it does not say. Saving does not change it. */
  @property(stored(CORE, "cp:revision", integer(0), 0)) declare revisionNumber: number;

  /** The time spent on editing in milliseconds. It is stored in whole minutes. */
  @property(stored(APP, "ep:TotalTime", duration, 0)) declare totalEditingTime: number;

  /** @internal */
  constructor(main: Part) {
    super(Slot.root(main, "p:presentation"));
  }

  /** When the deck was made, to the second. */
  get createdTime(): Date | undefined {
    return readTime(CORE.read(this.pkg, "dcterms:created"));
  }

  set createdTime(time: Date | undefined) {
    this.setTime("dcterms:created", time, "createdTime");
  }

  /** When the deck was last saved, to the second. Saving does not change it. */
  get lastSavedTime(): Date | undefined {
    return readTime(CORE.read(this.pkg, "dcterms:modified"));
  }

  set lastSavedTime(time: Date | undefined) {
    this.setTime("dcterms:modified", time, "lastSavedTime");
  }

  /** When the deck was last printed, to the second. */
  get lastPrinted(): Date | undefined {
    return readTime(CORE.read(this.pkg, "cp:lastPrinted"));
  }

  set lastPrinted(time: Date | undefined) {
    this.setTime("cp:lastPrinted", time, "lastPrinted");
  }

  /** The version of the program that made the deck, such as "16.0000". */
  get appVersion(): string {
    return APP.read(this.pkg, "ep:AppVersion") ?? "";
  }

  /** The number of slides, hidden ones included. */
  get slides(): number {
    return slideListOf(this.slot.part).length;
  }

  /** The number of hidden slides. */
  get hiddenSlides(): number {
    return slideListOf(this.slot.part)
      .parts()
      .filter(({ root }) => isHidden(root)).length;
  }

  /** The number of slides that have a notes page. */
  get notes(): number {
    return countNotes(this.slot.part);
  }

  /** The number of words, as white space divides them, in the shapes and tables of the slides and notes. */
  get words(): number {
    return paragraphTexts(this.slot.part).reduce((count, paragraph) => count + paragraph.match(/\S+/g)!.length, 0);
  }

  /** The number of paragraphs that hold text, in the shapes and tables of the slides and notes. */
  get paragraphs(): number {
    return paragraphTexts(this.slot.part).length;
  }

  /** The number of custom properties. */
  get countOfCustomProperties(): number {
    return customProperties(this.pkg).length;
  }

  /** The name of the custom property at an index, counted from 0. */
  getCustomPropertyName(index: number): string {
    const properties = customProperties(this.pkg);
    return properties[checkIndex(index, properties.length)]!.attr("name") ?? "";
  }

  /** Whether there is a custom property of a name. Names ignore case. */
  containsCustomProperty(name: string): boolean {
    return customPropertiesNamed(this.pkg, name).length > 0;
  }

  /** The value of a custom property, or `undefined` where it is missing, has no value or holds a list. */
  getCustomPropertyValue(name: string): CustomPropertyValue | undefined {
    return readCustomValue(customPropertiesNamed(this.pkg, name)[0]);
  }

  /** Adds a custom property, or changes the one of that name. A time is stored to the second. */
  setCustomPropertyValue(name: string, value: CustomPropertyValue): void {
    atomically(() => {
      writeCustomValue(this.pkg, name, value);
    });
  }

  /** Removes a custom property, and returns whether there was one. */
  removeCustomProperty(name: string): boolean {
    const properties = customPropertiesNamed(this.pkg, name);
    for (const element of properties) element.remove();
    return properties.length > 0;
  }

  /** Removes every custom property. */
  clearCustomProperties(): void {
    CUSTOM.find(this.pkg)?.clear();
  }

  /** Removes the built-in properties, but for the counts, the slide titles and the program's name and version. */
  clearBuiltInProperties(): void {
    atomically(() => {
      CORE.find(this.pkg)?.clear();
      for (const name of CLEARED_FROM_APP) APP.write(this.pkg, `ep:${name}`, undefined);
    });
  }

  private get pkg(): Package {
    return this.slot.part.pkg;
  }

  private setTime(element: string, time: Date | undefined, name: string): void {
    CORE.write(this.pkg, element, time === undefined ? undefined : writeTime(time, name));
  }
}
