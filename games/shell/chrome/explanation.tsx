import type { ComponentChildren } from 'preact';

/** Takes the place of a scene that cannot run. */
export function Explanation({ title, text, children }: { title: string; text: string; children?: ComponentChildren }) {
  return (
    <div class="cover">
      <div class="card" role="alert">
        <h2>{title}</h2>
        <p>{text}</p>
        {children}
      </div>
    </div>
  );
}
