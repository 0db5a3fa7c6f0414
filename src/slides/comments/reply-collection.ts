import { Collection } from "../../schema/collection.js";
import { untilEdited } from "../../xml/transaction.js";
import { isLive } from "./authorship.js";
import type { Comment } from "./comment.js";

/** The comments that answer a comment directly. */
export class ReplyCollection extends Collection<Comment> {
  private readonly list: () => readonly Comment[];

  /** @internal */
  constructor(list: () => Comment[]) {
    super();
    this.list = untilEdited(list);
  }

  /** The replies, in an array of the caller's own. */
  override toArray(): Comment[] {
    return [...this.list()];
  }

  /** @internal */
  protected count(): number {
    return this.list().length;
  }

  /** @internal */
  protected itemAt(index: number): Comment {
    return this.list()[index]!;
  }

  /** @internal */
  protected override stillHolds(reply: Comment): boolean {
    return isLive(reply.record);
  }
}
