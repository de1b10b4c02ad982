import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Other people's samples, which lie beside the checkout or nowhere. Tests that read them skip without them. */
export const sharedData = fileURLToPath(new URL('../../shared/data', import.meta.url));
export const hasSharedData = existsSync(sharedData);
