/** A switch that can also be left to inherit. The members are plain `true`, `false` and `undefined`. */
export const NullableBool = { NotDefined: undefined, False: false, True: true } as const;
/** A switch that can also be left to inherit. */
export type NullableBool = boolean;
