export type { Effect } from "../slides/animation/effect.js";
export {
  BuildType,
  EffectPresetClassType,
  EffectSubtype,
  EffectTriggerType,
  EffectType,
} from "../slides/animation/enums.js";
export type { MotionPoint } from "../slides/animation/motion-paths.js";
export type { EffectOptions } from "../slides/animation/presets.js";
export type { Sequence } from "../slides/animation/sequence.js";
export type { AnimationTimeLine, SequenceCollection } from "../slides/animation/timeline.js";
export type { Timing } from "../slides/animation/timing.js";
