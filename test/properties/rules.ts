// Where properties are not independent, by their paths.

/** Properties displace each other where the first group of one of these matches the same text in both paths. */
const RIVALS: readonly RegExp[] = [
  /^(.*(?:[fF]illFormat|[fF]illStyles\.0))\.(?:fillType|rotateWithShape|solidFillColor|gradientFormat|patternFormat|pictureFillFormat)/,
  /^(.*)\.(?:color|schemeColor|presetColor|transforms)$/,
  /^(.*)\.(?:gradientShape|gradientDirection|linearGradient\w+)$/,
  /^(.*)\.gradientStops\./,
  /^(.*)\.(?:pictureFillMode|stretchOffset\w+|tile\w+)$/,
  /^(.*)\.(?:image|linkPathLong)$/,
  /^(.*)\.(?:dashStyle|customDashPattern)$/,
  /^(.*)\.(?:joinStyle|miterLimit)$/,
  /^(.*\.threeDFormat)\.(?:depth|extrusionHeight)$/,
  /^(.*)\.(?:keepTextFlat|threeDFormat\.(?!camera|lightRig))(?<=textFrameFormat\..*)/,
  /^(.*\.bullet)\.(?:type|char|numberedBullet\w+|picture)/,
  /^(.*\.bullet)\.(?:height|fontHeight)$/,
  /^(cell)\.(?:textFrame\.textFrameFormat\.)?(?:margin\w+|textAnchorType|anchoringType|textVerticalType)$/,
  /^(\w+)\.(?:frame|x|y|width|height|rotation|flipH|flipV|\w+Connect\w+|rows\.0\.height|columns\.0\.width)$/,
  /^(\w+)\.(?:shapeType|geometryPaths|adjustments)/,
  /^(\w+Axis)\.(?:isLogarithmic|logBase)$/,
  /^(effect\.timing)\.repeat/,
  /^(\w+Axis)\.cross(?:Type|At)$/,
  /^(\w+Axis)\.(?:tickLabelRotationAngle|textFormat\.rotationAngle)$/,
  /^(.*\.errorBars.Format)\.(?:value|valueType|\w+Values)$/,
];

/** An assignment that matches the first of a pair displaces what matches the second, within the same first group. */
const OVERRIDES: readonly (readonly [RegExp, RegExp])[] = [
  ...(
    [
      ["hasTitle", "(?:chartTitle|title)"],
      ["hasLegend", "legend"],
      ["hasDataTable", "chartDataTable"],
      ["showMajorGridLines", "majorGridLinesFormat"],
      ["showMinorGridLines", "minorGridLinesFormat"],
    ] as const
  ).flatMap(([shown, element]) => {
    const [flag, inside] = [new RegExp(`^(\\w+)\\.${shown}$`), new RegExp(`^(\\w+)\\.${element}\\.`)];
    return [[flag, inside] as const, [inside, flag] as const];
  }),
  [/^(.*\.errorBars.Format)\.isVisible$/, /^(.*\.errorBars.Format)\./],
  [/^(.*\.errorBars.Format)\./, /^(.*\.errorBars.Format)\.isVisible$/],
  [/^(chart\.legend)\.position$/, /^(chart\.legend)\.layout$/],
  [/^(.*\.label)\.text$/, /^(.*\.label)\.showValue$/],
  [/^(.*\.background)\.(?:type|style)/, /^(.*\.background)\.(?:type|fillFormat)/],
  [/^(.*\.background)\.(?:type|fillFormat)/, /^(.*\.background)\.(?:type|style)/],
  [/^(.*)\.isNoEffects$/, /^(.*?\.(?:effectFormat|effectStyles\.0))\./],
  [/^(.*?\.(?:effectFormat|effectStyles\.0))\./, /^(.*)\.isNoEffects$/],
  [
    /^(connector)\.(?:\w+Connect\w+|shapeType)$/,
    /^(connector)\.(?:frame|x|y|width|height|rotation|flip.|shapeType|adjustments\..*)$/,
  ],
];

const PAIRS = [...RIVALS.map((rule) => [rule, rule] as const), ...OVERRIDES];

/** Whether assigning one property may change what another reads as. */
export function displaces(later: string, earlier: string): boolean {
  return PAIRS.some(([cause, victim]) => {
    const scope = victim.exec(earlier)?.[1];
    return scope !== undefined && scope === cause.exec(later)?.[1];
  });
}

/** Properties that refuse a value of their domain in some places or states, and the message that they do it with. */
const REFUSALS: readonly (readonly [path: RegExp, message: RegExp])[] = [
  [/([lL]ineFormat|lineStyles\.0|border\w+)\.fillFormat\.(fillType|pictureFillFormat)/, /a line takes/],
  [/\.colorScheme\.\w+\.schemeColor$/, /cannot follow the theme/],
  [/\.rotateWithShape$/, /needs a gradient or picture/],
  [/^group\.threeDFormat\.(?!camera|lightRig)/, /A group has only/],
  [/\.labels?\.position$/, /position of labels in this kind/],
  [/Transition\.(direction|pattern)$/, /for the transition/],
  // The way from a far corner of the coordinates to a shape can be longer than a file can hold.
  [/^connector\.\w+Connect/, /(width|height) must be a number from/],
];

export function mayRefuse(path: string, error: unknown): boolean {
  return REFUSALS.some(([where, message]) => where.test(path) && message.test(String(error)));
}

/** Angles that take any number, and store it as a part of one turn. */
export const WRAPS_AROUND = /\.(direction|fadeDirection|linearGradientAngle|rotation)$/;

/** Properties whose domain lists only examples of the text that they take. */
export const ANY_TEXT = /\.bullet\.char$/;

/** Whether the file has no place for a value at present: a connector's end has a site only while it is glued. */
export function isUnstored(owner: object | undefined, name: string): boolean {
  const end = /^(start|end)ShapeConnectionSiteIndex$/.exec(name)?.[1];
  return end !== undefined && Reflect.get(owner!, `${end}ShapeConnectedTo`) === undefined;
}
