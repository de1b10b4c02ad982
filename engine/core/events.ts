/** Something that can happen in a game, and what is told about it. */
export interface GameEvent<Detail = void> {
  readonly title: string;
  /** Carries the type only. */
  readonly detail?: Detail;
}

export const gameEvent = <Detail = void>(title: string): GameEvent<Detail> => ({ title });

export class Events {
  private readonly listeners = new Map<object, readonly ((detail: never) => void)[]>();

  /** Returns a function that stops listening. */
  on<Detail>(event: GameEvent<Detail>, listener: (detail: Detail) => void): () => void {
    const others = () => this.listeners.get(event)?.filter((other) => other !== listener) ?? [];
    this.listeners.set(event, [...others(), listener]);
    return () => void this.listeners.set(event, others());
  }

  /** Listeners hear it at once, in the order in which they were added. */
  emit(event: GameEvent): void;
  emit<Detail>(event: GameEvent<Detail>, detail: Detail): void;
  emit(event: object, detail?: unknown): void {
    for (const listener of this.listeners.get(event) ?? []) listener(detail as never);
  }
}
