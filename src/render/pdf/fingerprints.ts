import { real } from "./values.js";

/** Keys that are equal for parts of scenes that look alike. */
export class Fingerprints {
  private readonly ids = new Map<unknown, number>();

  of(value: unknown): string {
    return JSON.stringify(value, (key, member: unknown) => {
      if (typeof member === "number") return real(member, 1e5);
      if (key !== "face" && key !== "bitmap") return member;
      if (!this.ids.has(member)) this.ids.set(member, this.ids.size);
      return this.ids.get(member);
    });
  }
}
