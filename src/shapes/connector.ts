import { AdjustmentCollection } from "../drawing/geometry/adjustments.js";
import type { ShapeType } from "../drawing/geometry/shape-type.js";
import { invalidArgument } from "../errors.js";
import { checked, integer } from "../schema/codecs.js";
import { checkIndex } from "../schema/collection.js";
import { deckOf } from "../schema/deck.js";
import { nested, property, type Storage } from "../schema/property.js";
import { atomically, onRollback } from "../xml/transaction.js";
import type { AnyShape } from "./any-shape.js";
import { type End, targetOf } from "./connectors/glue-index.js";
import { glue, glueToNearestSites, noteEnds, unglue } from "./connectors/glue.js";
import { twinnedGeometry } from "./connectors/glueable-geometry.js";
import { layOut } from "./connectors/layout.js";
import { connectorType } from "./connectors/new-connector.js";
import { connectionSiteCount } from "./connectors/sites.js";
import { slotWithTwins } from "./twins.js";
import { DrawnShape } from "./drawn-shape.js";
import type { ShapeFrame } from "./frame.js";
import { Shape } from "./shape.js";

const siteIndex = integer();

const routedGeometry: Storage<ShapeType> = {
  ...twinnedGeometry,
  domain: connectorType.domain,
  set(slot, value, name) {
    if (value !== undefined && value === twinnedGeometry.get(slot)) return;
    twinnedGeometry.set(slot, connectorType.write(value, name), name);
    layOut(slot.anchor);
  },
};

/**
 * A line that can be glued to other shapes. A glued end sits on its site and follows the shape.
 *
 * @example
 * ```ts
 * const connector = slide.shapes.addConnector(ShapeType.BentConnector3, 0, 0, 10, 10);
 * connector.set({ startShapeConnectedTo: first, endShapeConnectedTo: second }).reroute();
 * ```
 */
export class Connector extends DrawnShape {
  /** Which kind of shape this is. */
  readonly kind = "connector";

  /** Straight, bent or curved. While an end is glued, the number of legs (2 to 5) is chosen to suit the route. */
  @property(routedGeometry) declare shapeType: ShapeType;

  /** Where the inner legs of a bent or curved connector lie. */
  @nested((slot) => new AdjustmentCollection(slotWithTwins(slot.anchor)))
  declare readonly adjustments: AdjustmentCollection;

  /** Sites that were assigned before their shapes. The file cannot hold one without the other. */
  private waitingSites: Partial<Record<End, number | undefined>> = {};

  /** The shape that the start is glued to, which must be on the same slide. `undefined` frees the start. */
  get startShapeConnectedTo(): AnyShape | undefined {
    return this.shapeAt("a:stCxn");
  }

  set startShapeConnectedTo(shape: AnyShape | undefined) {
    this.connect("a:stCxn", shape, "startShapeConnectedTo");
  }

  /** The shape that the end is glued to, which must be on the same slide. `undefined` frees the end. */
  get endShapeConnectedTo(): AnyShape | undefined {
    return this.shapeAt("a:endCxn");
  }

  set endShapeConnectedTo(shape: AnyShape | undefined) {
    this.connect("a:endCxn", shape, "endShapeConnectedTo");
  }

  /** The start's site, 0 unless chosen. On a rectangle 0 is the top, 1 the left, 2 the bottom and 3 the right. */
  get startShapeConnectionSiteIndex(): number {
    return this.siteAt("a:stCxn");
  }

  set startShapeConnectionSiteIndex(index: number) {
    this.chooseSite("a:stCxn", index, "startShapeConnectionSiteIndex");
  }

  /** The end's site, 0 unless chosen. On a rectangle 0 is the top, 1 the left, 2 the bottom and 3 the right. */
  get endShapeConnectionSiteIndex(): number {
    return this.siteAt("a:endCxn");
  }

  set endShapeConnectionSiteIndex(index: number) {
    this.chooseSite("a:endCxn", index, "endShapeConnectionSiteIndex");
  }

  /** Moves the glued ends to the nearest pair of sites, and routes the connector afresh. */
  reroute(): void {
    atomically(() => {
      glueToNearestSites(this.element);
      layOut(this.element);
    });
  }

  /** @internal */
  override reframe(changes: Partial<ShapeFrame>): void {
    noteEnds(this.element);
    super.reframe(changes);
  }

  private shapeAt(end: End): AnyShape | undefined {
    const target = targetOf(this.element, end);
    return target && deckOf(this.slot.part).shapeOf(target.shape);
  }

  private siteAt(end: End): number {
    return targetOf(this.element, end)?.site ?? this.waitingSites[end] ?? 0;
  }

  private connect(end: End, shape: unknown, name: string): void {
    const { element } = this;
    if (shape === undefined) {
      unglue(element, end);
      return;
    }
    if (!(shape instanceof Shape) || shape.slot.part !== this.slot.part)
      throw invalidArgument(name, shape, "a shape on the same slide as the connector, or undefined");
    const count = connectionSiteCount(shape.element);
    if (count === 0) throw invalidArgument(name, shape, "a shape that has connection sites");
    const waiting = this.waitingSites[end];
    if (waiting !== undefined) checkIndex(waiting, count, "The connection site");
    const site = this.siteAt(end) < count ? this.siteAt(end) : 0;
    atomically(() => {
      glue(element, end, shape.element, site);
      this.setWaitingSite(end, undefined);
      layOut(element);
    });
  }

  private chooseSite(end: End, index: number, name: string): void {
    const target = targetOf(this.element, end);
    if (checked(siteIndex, index, name) < 0 && !target) throw invalidArgument(name, index, "0 or more");
    if (!target) {
      this.setWaitingSite(end, index);
      return;
    }
    atomically(() => {
      glue(this.element, end, target.shape, checkIndex(index, connectionSiteCount(target.shape), name));
      layOut(this.element);
    });
  }

  private setWaitingSite(end: End, index: number | undefined): void {
    const old = this.waitingSites;
    this.waitingSites = { ...old, [end]: index };
    onRollback(() => (this.waitingSites = old));
  }
}
