// The streams that tell Office how the content is transformed: [MS-OFFCRYPTO] 2.1 and 2.3.4.1 to 2.3.4.3.
import { concatBytes } from "../zip/bytes.js";
import { resized, roundUp, uint32s, utf16 } from "./bytes.js";

const FOLDER = "\x06DataSpaces";
const DATA_SPACE = "StrongEncryptionDataSpace";
const TRANSFORM = "StrongEncryptionTransform";
const TRANSFORM_ID = "{FF9A3F03-56EF-4613-BDD5-5A41C1D07246}";
const HEADER_SIZE = 8;

export function dataSpaceStreams(): [path: string, data: Uint8Array][] {
  // The reader's, the updater's and the writer's version are all 1.0.
  const versions = uint32s(1, 1, 1);
  // One component, which is a stream.
  const mapEntry = withSize(uint32s(1, 0), string("EncryptedPackage"), string(DATA_SPACE));
  const transform = [
    withSize(uint32s(1), string(TRANSFORM_ID)),
    string("Microsoft.Container.EncryptionTransform"),
    versions,
    // The cipher's name, block size and mode are left to `EncryptionInfo`. The last value is reserved.
    uint32s(0, 0, 0, 4),
  ];
  return [
    [`${FOLDER}/Version`, concatBytes([string("Microsoft.Container.DataSpaces"), versions])],
    [`${FOLDER}/DataSpaceMap`, concatBytes([uint32s(HEADER_SIZE, 1), mapEntry])],
    [`${FOLDER}/DataSpaceInfo/${DATA_SPACE}`, concatBytes([uint32s(HEADER_SIZE, 1), string(TRANSFORM)])],
    [`${FOLDER}/TransformInfo/${TRANSFORM}/\x06Primary`, concatBytes(transform)],
  ];
}

function string(text: string): Uint8Array {
  const bytes = utf16(text);
  return concatBytes([uint32s(bytes.length), resized(bytes, roundUp(bytes.length, 4))]);
}

/** Fields after their size, which counts itself. */
function withSize(...fields: Uint8Array[]): Uint8Array {
  const bytes = concatBytes(fields);
  return concatBytes([uint32s(4 + bytes.length), bytes]);
}
