/**
 * Under a POSIX locale, some browsers give their language as `en-US@posix`, which `Intl` refuses.
 * The chart library hands it to `Intl` as it loads, and would take its scene down.
 */
export function mendLanguage(): void {
  try {
    Intl.getCanonicalLocales(navigator.language);
  } catch {
    Object.defineProperty(navigator, 'language', { value: 'en' });
  }
}
