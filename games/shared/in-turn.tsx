import { Component, type ComponentChildren } from 'preact';
import { turns } from './turns.ts';

interface Props {
  /** Without it, the children are shown at once. */
  waits: boolean;
  children: ComponentChildren;
}

/** Shows its latest children on a frame of their own, so that parts which change together share no frame's time. */
export class InTurn extends Component<Props> {
  private hasHadTurn = !this.props.waits;

  override componentDidMount(): void {
    if (!this.hasHadTurn) turns.add(this.takeTurn);
  }

  override shouldComponentUpdate({ waits }: Props): boolean {
    if (waits) turns.add(this.takeTurn);
    else {
      turns.remove(this.takeTurn);
      this.hasHadTurn = true;
    }
    return !waits;
  }

  override componentWillUnmount(): void {
    turns.remove(this.takeTurn);
  }

  render() {
    return this.hasHadTurn ? this.props.children : null;
  }

  private readonly takeTurn = (): void => {
    this.hasHadTurn = true;
    this.forceUpdate();
  };
}
