// The colours and lines of PowerPoint's default chart style, all taken from the theme.
import { type Markup, xml } from "../../opc/markup.js";

const ACCENTS = 6;
/** The luminance factor and offset, in per cent, of each round through the accents. */
const VARIATIONS = [[], [60], [80, 20], [80], [60, 40], [50], [70, 30], [70], [50, 50]] as const;

/** The fill of the series or band at an index: the six accents, then darker and lighter rounds of them. */
export function accentFill(index: number, opacity?: number): Markup {
  const [factor, offset]: readonly number[] = VARIATIONS[Math.floor(index / ACCENTS) % VARIATIONS.length]!;
  return xml`
    <a:solidFill>
      <a:schemeClr val="accent${(index % ACCENTS) + 1}">
        ${factor !== undefined && xml`<a:lumMod val="${factor * 1000}"/>`}
        ${offset !== undefined && xml`<a:lumOff val="${offset * 1000}"/>`}
        ${opacity !== undefined && xml`<a:alpha val="${opacity * 1000}"/>`}
      </a:schemeClr>
    </a:solidFill>`;
}

/** The text colour at a strength in per cent. */
export function greyFill(strength: number): Markup {
  return xml`<a:solidFill><a:schemeClr val="tx1"><a:lumMod val="${strength * 1000}"/><a:lumOff val="${(100 - strength) * 1000}"/></a:schemeClr></a:solidFill>`;
}

/** The format of a thin grey line. */
export function hairline(strength: number): Markup {
  return xml`<c:spPr><a:ln w="9525">${greyFill(strength)}</a:ln></c:spPr>`;
}

export const BACKGROUND_FILL: Markup = xml`<a:solidFill><a:schemeClr val="bg1"/></a:solidFill>`;
export const NO_LINE: Markup = xml`<a:ln><a:noFill/></a:ln>`;
export const INVISIBLE: Markup = xml`<c:spPr><a:noFill/>${NO_LINE}</c:spPr>`;
