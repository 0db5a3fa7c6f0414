/* global self */
import { edit } from "./edit.js";

self.onmessage = async ({ data }) => self.postMessage(await edit(data));
