// `TitlesOfParts` lists fonts, themes, slide titles and more in one vector, which `HeadingPairs` divides into groups.
import { type Markup, xml } from "../../opc/markup.js";
import type { XmlElement } from "../../xml/element.js";

/** The heading of the slide titles in common languages. In any other, the group is known by its size. */
const HEADING =
  /^(Slide Titles|Folientitel|Titres des diapositives|Títulos de (diapositiva|slides)|Titoli diapositive|Bildrubriker|Заголовки слайдов|幻灯片标题|投影片標題|スライド タイトル|슬라이드 제목)$/i;

interface Group {
  readonly heading: string;
  readonly entries: readonly string[];
}

/** The slide titles in the application properties. */
export class TitleList {
  private readonly groups: Group[] = [];
  private readonly position: number;

  /** `slideCounts` are the sizes that the group may have, the likeliest first. */
  constructor(
    private readonly app: XmlElement,
    slideCounts: readonly number[],
  ) {
    const pairs = app.find("ep:HeadingPairs", "vt:vector")?.children.map((pair) => pair.children[0]?.text ?? "") ?? [];
    const entries = app.find("ep:TitlesOfParts", "vt:vector")?.children.map(({ text }) => text) ?? [];
    for (let index = 0; index + 1 < pairs.length; index += 2) {
      this.groups.push({ heading: pairs[index]!, entries: entries.splice(0, Number(pairs[index + 1])) });
    }
    const candidates = [
      this.groups.findIndex(({ heading }) => HEADING.test(heading)),
      ...slideCounts.map((count) => this.groups.findLastIndex(({ entries }) => count > 0 && entries.length === count)),
    ];
    this.position = candidates.find((index) => index >= 0) ?? this.groups.length;
  }

  /** The titles as they are stored, or `undefined` where the file lists none. */
  get titles(): readonly string[] | undefined {
    return this.groups[this.position]?.entries;
  }

  write(titles: readonly string[]): void {
    const heading = this.groups[this.position]?.heading ?? "Slide Titles";
    const groups = this.groups
      .toSpliced(this.position, 1, { heading, entries: titles })
      .filter(({ entries }) => entries.length > 0);
    const pairs = groups.flatMap(({ heading, entries }) => [
      xml`<vt:variant><vt:lpstr>${heading}</vt:lpstr></vt:variant>`,
      xml`<vt:variant><vt:i4>${entries.length}</vt:i4></vt:variant>`,
    ]);
    this.writeVector("ep:HeadingPairs", "variant", pairs);
    this.writeVector(
      "ep:TitlesOfParts",
      "lpstr",
      groups.flatMap(({ entries }) => entries.map((entry) => xml`<vt:lpstr>${entry}</vt:lpstr>`)),
    );
  }

  private writeVector(name: string, baseType: string, items: readonly Markup[]): void {
    const holder = this.app.child(name) ?? this.app.append(this.app.create(name));
    holder.clear();
    if (items.length === 0) holder.remove();
    else holder.append(xml`<vt:vector size="${items.length}" baseType="${baseType}">${items}</vt:vector>`.stamp());
  }
}
