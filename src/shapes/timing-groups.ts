export { effectsOf, regroup } from "../drawing/timing/groups.js";
