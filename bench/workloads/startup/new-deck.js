import { Presentation } from "../../../dist/index.js";

if (new Presentation().slides.length !== 1) throw new Error("A new deck must have one slide.");
