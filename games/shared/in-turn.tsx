import { Component, type ComponentChildren } from 'preact';

interface Props {
  /** Without it, the children are shown at once. */
  waits: boolean;
  children: ComponentChildren;
}

/** Longest waiting first. */
const queue = new Set<InTurn>();
let isServing = false;

function serveNext(): void {
  const [next] = queue;
  isServing = next !== undefined;
  if (!next) return;
  requestAnimationFrame(serveNext);
  next.takeTurn();
}

/** Shows its latest children on a frame of their own, so that parts which change together share no frame's time. */
export class InTurn extends Component<Props> {
  private hasHadTurn = !this.props.waits;

  override componentDidMount(): void {
    if (!this.hasHadTurn) this.joinQueue();
  }

  override shouldComponentUpdate({ waits }: Props): boolean {
    if (waits) this.joinQueue();
    else this.hasHadTurn = true;
    return !waits;
  }

  override componentWillUnmount(): void {
    queue.delete(this);
  }

  takeTurn(): void {
    queue.delete(this);
    this.hasHadTurn = true;
    this.forceUpdate();
  }

  render() {
    return this.hasHadTurn ? this.props.children : null;
  }

  private joinQueue(): void {
    queue.add(this);
    if (!isServing) requestAnimationFrame(serveNext);
    isServing = true;
  }
}
