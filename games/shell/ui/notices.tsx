import { dismiss, type Notice, notices } from '../notices.ts';
import { Button } from './buttons.tsx';

function NoticeLine({ notice }: { notice: Notice }) {
  const { kind, text, action } = notice;
  const accept = () => {
    dismiss(notice);
    return action?.run();
  };
  return (
    <div class={`notice ${kind}`}>
      <p>{text}</p>
      {action && <Button onClick={accept}>{action.label}</Button>}
      <Button kind="quiet" icon="close" title="Dismiss" onClick={() => dismiss(notice)} />
    </div>
  );
}

/** The page has one list, and each dialog another, since a modal dialog covers the page and makes it inert. */
export function Notices() {
  return (
    <div class="notices" role="status">
      {notices.value.map((notice) => (
        <NoticeLine key={notice.text} notice={notice} />
      ))}
    </div>
  );
}
