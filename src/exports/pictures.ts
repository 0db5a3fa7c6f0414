export { PictureFrame } from "../shapes/picture-frame.js";
