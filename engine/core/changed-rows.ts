/** The rows of a picture that have been written to, so that only those need be sent to the graphics card. */
export class ChangedRows {
  /** One longer than the picture, so that every run of changed rows ends. */
  private readonly isChanged: Uint8Array;

  constructor(height: number) {
    this.isChanged = new Uint8Array(height + 1);
  }

  add(top: number, height: number): void {
    this.isChanged.fill(1, top, Math.min(top + height, this.isChanged.length - 1));
  }

  /** Gives each run of changed rows as its first row and the one after its last, and forgets them. */
  take(): [top: number, bottom: number][] {
    const { isChanged } = this;
    const runs: [number, number][] = [];
    for (let top = isChanged.indexOf(1); top >= 0; top = isChanged.indexOf(1, top)) {
      const bottom = isChanged.indexOf(0, top);
      runs.push([top, bottom]);
      isChanged.fill(0, top, bottom);
    }
    return runs;
  }
}
