import { Component, type ComponentChildren } from 'preact';
import { type Turns, turns } from './turns.ts';

interface Props {
  /** Without it, the children are shown at once. With `once`, they wait only to appear. */
  waits: boolean | 'once';
  /** Another queue than the page's. */
  turns?: Turns;
  children: ComponentChildren;
}

/** Shows its latest children on a frame of their own, so that parts which change together share no frame's time. */
export class InTurn extends Component<Props> {
  private readonly turns = this.props.turns ?? turns;
  private hasHadTurn = !this.props.waits;

  override componentDidMount(): void {
    if (!this.hasHadTurn) this.turns.add(this.takeTurn);
  }

  override shouldComponentUpdate({ waits }: Props): boolean {
    const mustWait = waits === 'once' ? !this.hasHadTurn : waits;
    if (mustWait) this.turns.add(this.takeTurn);
    else {
      this.turns.remove(this.takeTurn);
      this.hasHadTurn = true;
    }
    return !mustWait;
  }

  override componentWillUnmount(): void {
    this.turns.remove(this.takeTurn);
  }

  render() {
    return this.hasHadTurn ? this.props.children : null;
  }

  private readonly takeTurn = (): void => {
    this.hasHadTurn = true;
    this.forceUpdate();
  };
}
