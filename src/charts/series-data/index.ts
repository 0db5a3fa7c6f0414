import type { Part } from "../../opc/part.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import type { ChartData } from "../data.js";
import { readChartExData, writeChartExData } from "../extended/data.js";
import { cachedSeriesOf, dataOf } from "./read.js";
import { writeClassicData } from "./write.js";

/** The data that the caches of a `c:chartSpace` or `cx:chartSpace` hold, frozen. */
export function readChartData(root: XmlElement): ChartData {
  return root.name === "cx:chartSpace" ? readChartExData(root) : dataOf(cachedSeriesOf(root));
}

/** Replaces the data of a chart part with data that has been checked. If it throws, nothing has changed. */
export function writeChartData(part: Part, data: ChartData): void {
  const write = part.root.name === "cx:chartSpace" ? writeChartExData : writeClassicData;
  part.pkg.withWarningsAfter(() => {
    atomically(() => {
      write(part, data);
    });
  });
}
