import type { MediaKind } from "./media-file.js";

// Two-colour PNG files: a white play sign and a white loudspeaker, on dark grey.
const POSTERS = {
  video:
    "iVBORw0KGgoAAAANSUhEUgAAAoAAAAFoAQMAAAD9/NgSAAAABlBMVEUmJib///+/9FOwAAAA2klEQVR42u3YsY0DMQwAweu/KpakAgTwC/h0DSiYKWAD2ThR/D4AAAAAAAAAAAAAAH5n6uCpg7cObh6sD3HrQ9z6EHfz4NTBUwdvHdw8OHXw1MFbBzcPTh08dfDWwc2DUwdPHbx1cPPg1MFTB28d3Dw4dfDUwVsHNw9OHTx18NbBfT54n/9R5vU/9n3+45B/vp6/AvJLKr9Gnx9F8mEpH+eeH4nzoT1/Vjz/NMsfj/nz9vkVQb7EyNcsXxzMV1X5Mm3qYNzrV6b5Urc+QgAAAAAAAAAAAAAA/vkDg9Bg9nDAvc4AAAAASUVORK5CYII=",
  audio:
    "iVBORw0KGgoAAAANSUhEUgAAAIAAAACAAQMAAAD58POIAAAABlBMVEUmJib///+/9FOwAAAA20lEQVR42u3UsQ2DMBAFUFsuSEcGiOQVGCCSV8oENqMxSkZwmQJxOadAn/tR6AnX8STEx3dn5876v7paGCw8LFTnLvjsFW4IQeGO0ClkhF5BEKJCGQGSQpoAikJEEIX+CTEshAbt02uMBuEFMSxEqd75GWJIDSNCkdpNDkCk6kcXiPGBDDH0lbqCtGpQNqAp0gY8wWxAU8TxNywW8oFg2f19C3SEdMjUBmgUtfJLs2kceGBopGjoaCxpcGm0afhpPXiBaMVoCWlNaZFp1ekyoOuCL5Rh91I66/j1BjTtJSoWFxa0AAAAAElFTkSuQmCC",
};

export function defaultPoster(kind: MediaKind): Uint8Array {
  return Uint8Array.from(atob(POSTERS[kind]), (character) => character.charCodeAt(0));
}
