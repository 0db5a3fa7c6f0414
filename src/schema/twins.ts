import { atomically } from "../xml/transaction.js";
import type { Slot } from "./slot.js";

/** Makes one edit at a slot and at each of its twins, or at none. Hand-written setters go through here. */
export function editWithTwins(slot: Slot, edit: (slot: Slot) => void): void {
  atomically(() => {
    edit(slot);
    for (const twin of slot.twins) edit(twin);
  });
}
