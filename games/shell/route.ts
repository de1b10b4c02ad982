export interface Route {
  /** Empty when the link names no scene. */
  name: string;
  /** The scene's settings. */
  query: URLSearchParams;
  manualClock: boolean;
}

export function parseRoute(hash: string): Route {
  const [, path = '', search = ''] = /^#?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const query = new URLSearchParams(search);
  const manualClock = query.get('clock') === 'manual';
  if (manualClock) query.delete('clock');
  return { name: path.replace(/^\/+|\/+$/g, '').toLowerCase(), query, manualClock };
}

export function formatRoute({ name, query, manualClock }: Route): string {
  const search = [String(query), manualClock ? 'clock=manual' : ''].filter(Boolean).join('&');
  return `#/${name}${search && `?${search}`}`;
}
