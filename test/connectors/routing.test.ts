import { type Connector, Presentation, type ShapeType } from "slidewright";
import { expect, it } from "vitest";
import { deckWithShapes, failsWith, rawShape } from "../support/decks.js";
import { changedParts, expectSound, slideXml } from "../support/index.js";
import { cornersOf, expectRouted } from "./saved-routes.js";

const saved = async (pres: Presentation) => slideXml(await pres.toBytes());
const route = async (pres: Presentation) =>
  cornersOf((await saved(pres)).get("p:cxnSp")).map((corner) => corner.map(Math.round).join());

function link(from = 3, to = 1, type: ShapeType = "bentConnector3", pres = new Presentation(), dx = 200, dy = 100) {
  const { shapes } = pres.slides.get(0);
  const start = shapes.addAutoShape("rect", 300, 200, 100, 40);
  const end = shapes.addAutoShape("rect", 300 + dx, 200 + dy, 100, 40);
  const connector = shapes.addConnector(type, 0, 0, 10, 10);
  connector.startShapeConnectedTo = start;
  connector.startShapeConnectionSiteIndex = from;
  connector.endShapeConnectionSiteIndex = to;
  connector.endShapeConnectedTo = end;
  return { pres, shapes, start, end, connector };
}

function eachPair(visit: (from: number, to: number) => void) {
  for (let pair = 0; pair < 16; pair++) visit(pair >> 2, pair & 3);
}

it("routes every pair of sites in every direction", async () => {
  const pres = new Presentation();
  for (const type of ["straightConnector1", "bentConnector2", "curvedConnector3"] as const) {
    for (const dx of [-200, 0, 200]) {
      for (const dy of [-100, 0, 100]) if (dx || dy) eachPair((from, to) => link(from, to, type, pres, dx, dy));
    }
  }
  expectRouted(slideXml(await expectSound(pres)), 3 * 8 * 16 * 2);
});

it.each([
  [3, 1, ["400,220", "450,220", "450,320", "500,320"]],
  [3, 0, ["400,220", "550,220", "550,300"]],
  [3, 3, ["400,220", "618,220", "618,320", "600,320"]],
  [3, 2, ["400,220", "450,220", "450,358", "550,358", "550,340"]],
  [1, 3, ["300,220", "282,220", "282,270", "618,270", "618,320", "600,320"]],
])("takes the expected way from site %d to site %d", async (from, to, corners) => {
  expect(await route(link(from, to).pres)).toEqual(corners);
});

it("follows shapes that are moved, resized, rotated and flipped", async () => {
  const pres = new Presentation();
  for (const rotation of [30, 90, 200, 270]) {
    eachPair((from, to) => {
      const { start, end } = link(from, to, "bentConnector3", pres);
      start.set({ rotation, flipH: true, x: 100 });
      end.set({ flipV: true, height: 70 });
    });
  }
  expectRouted(await saved(pres), 128);
});

it("routes into, out of and inside scaled and rotated groups", async () => {
  const pres = new Presentation();
  eachPair((from, to) => {
    for (const count of [1, 2, 3]) {
      const { shapes, start, end, connector } = link(from, to, "bentConnector3", pres, 400, 300);
      const group = shapes.addGroupShape([start, connector, end].slice(0, count));
      group.set({ width: group.width * 1.2, height: group.height / 2, rotation: 90, flipH: true, x: -400 });
      end.y += 25;
    }
  });
  expectRouted(await saved(pres), 96);
});

it("keeps a free end where it is", async () => {
  const { pres, start, connector } = link();
  connector.endShapeConnectedTo = undefined;
  start.x = 600;
  expectRouted(await saved(pres), 1);
  expect((await route(pres)).at(-1)).toBe("500,320");
});

it("keeps a middle leg that was placed by hand, until it is rerouted to the nearest sites", async () => {
  const { pres, end, connector } = link();
  connector.adjustments.get(0).rawValue = 25_000;
  end.x = 600;
  expect(await route(pres)).toEqual(["400,220", "450,220", "450,320", "600,320"]);
  end.set({ x: 300, y: 50 });
  connector.reroute();
  expect([connector.startShapeConnectionSiteIndex, connector.endShapeConnectionSiteIndex]).toEqual([0, 2]);
  expectRouted(await saved(pres), 2);
});

it("follows another outline and its adjustments", async () => {
  const { pres, end, connector } = link(3, 0);
  end.shapeType = "triangle";
  end.adjustments.get(0).rawValue = 100_000;
  expect((await route(pres)).at(-1)).toBe("600,300");
  connector.startShapeConnectedTo?.set({ shapeType: "ellipse" } as never);
  expect(connector.startShapeConnectionSiteIndex).toBe(6);
});

it("comes loose when it is moved or its shape is removed", async () => {
  const { pres, shapes, start, end, connector } = link();
  connector.width += 20;
  expect([connector.startShapeConnectedTo, connector.endShapeConnectedTo]).toEqual([start, undefined]);
  connector.endShapeConnectedTo = end;
  shapes.remove(start);
  expectRouted(await saved(pres), 1);
});

it("refuses bad shapes and sites, and still follows after the rollback", async () => {
  const { pres, start, end, connector } = link();
  const foreign = pres.slides.addEmptySlide().shapes.addAutoShape("rect", 0, 0, 9, 9);
  const before = await pres.toBytes();
  for (const shape of [foreign, connector, {} as Connector]) {
    expect(() => connector.set({ startShapeConnectedTo: undefined, endShapeConnectedTo: shape })).toThrow(
      failsWith("INVALID_ARGUMENT"),
    );
  }
  expect(() => (connector.endShapeConnectionSiteIndex = 4)).toThrow(failsWith("INDEX_OUT_OF_RANGE"));
  expect(() =>
    connector.set({ endShapeConnectedTo: undefined, endShapeConnectionSiteIndex: 4 }).set({ endShapeConnectedTo: end }),
  ).toThrow(failsWith("INDEX_OUT_OF_RANGE"));
  connector.set({ endShapeConnectionSiteIndex: 1, endShapeConnectedTo: end });
  expect(changedParts(before, await pres.toBytes())).toEqual([]);
  start.y = 20;
  expectRouted(await saved(pres), 2);
});

it("follows in a deck that was opened", async () => {
  const pres = await Presentation.open(await link().pres.toBytes());
  pres.slides.get(0).shapes.get(0).x = 800;
  expectRouted(await saved(pres), 2);
});

it("glues to the right one of two shapes that share an id", async () => {
  const pres = await Presentation.open(await deckWithShapes(rawShape(5, "A") + rawShape(5, "B")));
  const { shapes } = pres.slides.get(0);
  const connector = shapes.addConnector("line", 0, 0, 9, 9).set({ endShapeConnectedTo: shapes.get(1) });
  expect(connector.endShapeConnectedTo?.name).toBe("B");
});

it("stays glued through ungrouping and cloning", async () => {
  const { pres, shapes, start, end, connector } = link();
  const group = shapes.addGroupShape([start, connector, end]).set({ x: 20, width: 500 });
  shapes.addClone(group).shapes.get(0).y -= 30;
  group.ungroup();
  end.y += 40;
  expectRouted(await saved(pres), 4);
});
