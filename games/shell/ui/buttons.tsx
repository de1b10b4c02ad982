import type { ComponentChildren } from 'preact';
import { notifyError } from '../notices.ts';
import { playUiSound } from '../sound.ts';
import { Icon, type IconName } from './icons.tsx';

export interface ButtonProps {
  /** What it throws or rejects with is shown as a notice. */
  onClick?(): unknown;
  /** Makes it a link. */
  href?: string;
  kind?: 'primary' | 'quiet' | 'danger';
  icon?: IconName;
  /** The tooltip, and the name of a button that has only an icon. */
  title?: string;
  /** For a button that stays down, such as the chosen tool. */
  pressed?: boolean;
  disabled?: boolean;
  children?: ComponentChildren;
}

export function Button({ onClick, href, kind, icon, title, pressed, disabled, children }: ButtonProps) {
  const click = async ({ detail, currentTarget }: MouseEvent) => {
    playUiSound('click');
    // After a click with the mouse, Space should go to the game again, not press this button a second time.
    if (detail > 0 && !(currentTarget as Element).closest('dialog')) document.querySelector('canvas')?.focus();
    try {
      await onClick?.();
    } catch (error) {
      notifyError(error);
    }
  };
  const shared = { class: `button ${kind ?? ''}`, title, 'aria-label': children ? undefined : title, onClick: click };
  const content = (
    <>
      {icon && <Icon name={icon} />}
      {children}
    </>
  );
  if (href)
    return (
      <a href={href} {...shared}>
        {content}
      </a>
    );
  return (
    <button type="button" aria-pressed={pressed} disabled={disabled} {...shared}>
      {content}
    </button>
  );
}

/** Buttons or short fields side by side, wrapping when there is no room. */
export function Row({ children }: { children: ComponentChildren }) {
  return <div class="row">{children}</div>;
}
