const MOVES: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** For a table's `onKeyDown`: arrows move among its buttons, so that only one of them need be a tab stop. */
export function moveFocusInTable(event: KeyboardEvent): void {
  const cell = (event.target as Element).closest<HTMLTableCellElement>('td, th');
  const row = cell?.closest('tr');
  if (!cell || !row || !(event.key in MOVES)) return;
  const [right, down] = MOVES[event.key];
  event.preventDefault();
  row.closest('table')?.rows[row.rowIndex + down]?.cells[cell.cellIndex + right]?.querySelector('button')?.focus();
}
