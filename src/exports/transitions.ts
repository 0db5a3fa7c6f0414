export {
  TransitionDirection,
  TransitionMorphType,
  TransitionOrientation,
  TransitionPattern,
  TransitionType,
} from "../slides/transition/enumerations.js";
export type { SlideShowTransition } from "../slides/transition/transition.js";
