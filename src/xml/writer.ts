/** Gathers text. Stretches of one source that follow each other become a single slice. */
export class Writer {
  private readonly pieces: string[] = [];
  private source = "";
  private start = 0;
  private end = 0;

  add(text: string): void {
    if (text === "") return;
    this.flush();
    this.pieces.push(text);
  }

  copy(source: string, start: number, end: number): void {
    if (start !== this.end || source !== this.source) {
      this.flush();
      this.source = source;
      this.start = start;
    }
    this.end = end;
  }

  /** One flat string: a tree of concatenations would keep all its pieces alive until the deck is written. */
  finish(): string {
    this.flush();
    return this.pieces.join("");
  }

  private flush(): void {
    if (this.end > this.start) this.pieces.push(this.source.slice(this.start, this.end));
    this.start = this.end;
  }
}
