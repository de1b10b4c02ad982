export const NOTHING = '–';

export const formatPercent = (share: number) => `${Math.round(share * 100)}%`;

export const formatMs = (ms: number) => `${ms.toFixed(ms < 1 ? 2 : ms < 100 ? 1 : 0)} ms`;

export const formatError = (error: number) => error.toFixed(3);
