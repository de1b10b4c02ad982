import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from './buttons.tsx';
import { choose, listOptions, type Options } from './choices.tsx';
import { type Binding, bind, Field } from './field.tsx';
import { Icon } from './icons.tsx';
import { Notices } from './notices.tsx';

interface Parent {
  children?: ComponentChildren;
}

interface PanelProps extends Parent {
  title?: string;
  /** The few buttons that stay in view when the rest has scrolled or folded away. */
  actions?: ComponentChildren;
  wide?: boolean;
  /** Whether the phone's sheet is unfolded, for scenes that fold or unfold it themselves. */
  unfolded?: Binding<boolean>;
}

/** A scene's one side panel. On a phone it is a sheet that starts folded. The camera's view leaves room for it. */
export function Panel({ title = 'Settings', actions, wide, unfolded, children }: PanelProps) {
  const own = bind(...useState(false));
  const state = unfolded ?? own;
  const open = state.value;
  return (
    <aside class={`panel ${open ? 'open' : ''} ${wide ? 'wide' : ''}`} aria-label={title}>
      <button type="button" class="panel-handle" aria-expanded={open} onClick={() => (state.value = !open)}>
        {title}
        <Icon name={open ? 'down' : 'up'} />
      </button>
      {actions && <div class="panel-actions row">{actions}</div>}
      <div class="panel-body">{children}</div>
    </aside>
  );
}

/** One that starts folded renders nothing until it is first unfolded. */
export function Section({ title, folded, children }: Parent & { title: string; folded?: boolean }) {
  const [open, setOpen] = useState(!folded);
  const hasOpened = useRef(false);
  hasOpened.current ||= open;
  return (
    <details class="section" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {title}
        <Icon name={open ? 'up' : 'down'} />
      </summary>
      <div class="stack">{hasOpened.current && children}</div>
    </details>
  );
}

/** Scrolling DOM content where the camera's view would be: a menu, a chart, a table. */
export function Page({ label, children }: Parent & { label: string }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can scroll only what it can focus
    <section class="page" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

type Place = `${'top' | 'bottom'}${'' | '-left' | '-right'}` | 'center';

/** Floats over the camera's view. Only its controls take the pointer. `bare` leaves out the plate behind it. */
export function Hud({ at = 'top-left', bare, children }: Parent & { at?: Place; bare?: boolean }) {
  return <div class={`hud ${at.replace('-', ' ')} ${bare ? 'bare' : ''}`}>{children}</div>;
}

interface DialogProps extends Parent {
  title: string;
  onClose(): void;
  wide?: boolean;
  /** By default, whatever had the focus before. */
  returnFocusTo?: HTMLElement;
}

/** Modal for as long as it is rendered. Escape and its close button call `onClose`. */
export function Dialog({ title, onClose, wide, returnFocusTo, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => {
      element?.close();
      returnFocusTo?.focus();
    };
  }, [returnFocusTo]);
  return (
    <dialog ref={dialog} class={`card ${wide ? 'wide' : ''}`} aria-label={title} onCancel={onClose}>
      <h2>{title}</h2>
      {children}
      <Notices />
      <div class="dialog-close">
        <Button kind="quiet" icon="close" title="Close" onClick={onClose} />
      </div>
    </dialog>
  );
}

interface TabsProps<Value extends string> extends Parent {
  label: string;
  value: Binding<Value>;
  options: Options<NoInfer<Value>>;
}

const TAB_MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** The children are the chosen tab's content. */
export function Tabs<Value extends string>({ label, value, options, children }: TabsProps<Value>) {
  const id = useId();
  const tabs = listOptions<Value>(options);
  const chosen = tabs.findIndex((tab) => tab.value === value.value);
  const onKeyDown = ({ key }: KeyboardEvent) => {
    if (!(key in TAB_MOVES)) return;
    const next = (chosen + TAB_MOVES[key] + tabs.length) % tabs.length;
    choose(value, tabs[next].value);
    document.getElementById(`${id}-${next}`)?.focus();
  };
  return (
    <>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map((tab, index) => (
          <button
            key={tab.value}
            id={`${id}-${index}`}
            type="button"
            role="tab"
            aria-selected={index === chosen}
            tabIndex={index === chosen ? 0 : -1}
            onClick={() => choose(value, tab.value)}
          >
            {tab.label}
          </button>
        ))}
      </div>
      {children && (
        <div class="stack" role="tabpanel" aria-labelledby={`${id}-${chosen}`}>
          {children}
        </div>
      )}
    </>
  );
}

/** `value` is from 0 to 1. Without it the bar only shows that work goes on. */
export function Progress({ label, value, onCancel }: { label: string; value?: number; onCancel?(): void }) {
  return (
    <div class="progress">
      <Field label={label} reading={value === undefined ? undefined : `${Math.floor(value * 100)}%`}>
        {({ id }) => (value === undefined ? <progress key="busy" id={id} /> : <progress id={id} value={value} />)}
      </Field>
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </div>
  );
}

/** Made once, as the page loads: the first format of a page is slow to make. */
export const formatCount = new Intl.NumberFormat('en').format;

/** Figures by name. Numbers get thousands separators. */
export function Stats({ rows }: { rows: Record<string, ComponentChildren> }) {
  return (
    <dl class="stats">
      {Object.entries(rows).map(([name, figure]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{typeof figure === 'number' ? formatCount(figure) : figure}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A remark that stays in the form: an explanation, a warning, a result. */
export function Note({ kind = 'info', children }: Parent & { kind?: 'info' | 'problem' | 'success' }) {
  return (
    <div class={`note ${kind}`} role={kind === 'problem' ? 'alert' : undefined}>
      {children}
    </div>
  );
}
