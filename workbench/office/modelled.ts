/** A type from the typings, with Office's proxy classes reduced to what ours have in common with them. */
type Ours<T> = 0 extends 1 & T
  ? unknown
  : T extends OfficeExtension.ClientObject
    ? { isNullObject: boolean }
    : T extends OfficeExtension.ClientObject[]
      ? { isNullObject: boolean }[]
      : T extends (...parameters: infer P) => infer R
        ? { method(...parameters: { [K in keyof P]: Ours<P[K]> }): Ours<R> }["method"]
        : T;

/** Holds the members `K` of a stand-in to the signatures of Microsoft's class `T`. */
export type Modelled<T, K extends keyof T> = { [M in K]: Ours<T[M]> };
