import './sudoku.css';
import { computed, signal, useSignal } from '@preact/signals';
import { writeSudoku } from 'collapse-arcade';
import { useEffect } from 'preact/hooks';
import pictures from '../../../assets/built/pictures/graphs.ts';
import { Button, copyText, notifyError, Row, Section, Segmented } from '../../shell/index.ts';
import { EdgeLegend, edgeCellOf } from '../edges.tsx';
import { SolverRemark } from '../remark.tsx';
import type { Tab, TabContext } from '../tab.ts';
import { BOWS, Board, Digit } from './board.tsx';
import { DIGITS } from './hints.ts';
import { isInForm, pressKey } from './keys.ts';
import { PasteDialog } from './paste.tsx';
import { SudokuSession } from './session.ts';

const LEVELS = { easy: 'Easy', medium: 'Medium', hard: 'Hard', expert: 'Expert' };

const clockOf = (seconds: number) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

function Keypad({ session: { play, isOpen } }: { session: SudokuSession }) {
  const { board } = play.sheet.value;
  const disabled = !isOpen.value;
  return (
    <>
      <div class={`sudoku-keypad ${play.usesPencil.value ? 'pencil' : ''}`}>
        {DIGITS.map((digit) => {
          const left = Math.max(0, 9 - board.filter((other) => other === digit).length);
          return (
            <Button key={digit} title={`Write ${digit}`} disabled={disabled} onClick={() => play.enter(digit)}>
              <span role="img" aria-label={`Write ${digit}`}>
                <Digit digit={digit} />
              </span>
              <small aria-hidden="true">{left || '✓'}</small>
            </Button>
          );
        })}
      </div>
      <div class="sudoku-tools">
        <Button
          icon="pencil"
          pressed={play.usesPencil.value}
          disabled={disabled}
          onClick={() => (play.usesPencil.value = !play.usesPencil.value)}
        >
          Pencil
        </Button>
        <Button icon="close" disabled={disabled} onClick={() => play.enter(0)}>
          Erase
        </Button>
        <Button icon="undo" disabled={disabled || play.past.value.length === 0} onClick={() => play.undo()}>
          Undo
        </Button>
        <Button icon="eye" pressed={!!play.hint.value} disabled={disabled} onClick={() => play.askForHint()}>
          {play.hint.value ? 'Show' : 'Hint'}
        </Button>
      </div>
    </>
  );
}

function Victory({ session }: { session: SudokuSession }) {
  const { seconds, hints } = session.play;
  return (
    <div class="graphs-plate sudoku-victory" role="status">
      <img src={pictures.crown} alt="" />
      <h2>Solved!</h2>
      <p>
        In {clockOf(seconds.value)}, with {hints.value || 'no'} {hints.value === 1 ? 'hint' : 'hints'}.
      </p>
      <Button kind="primary" icon="dice" onClick={() => session.newPuzzle()}>
        Another puzzle
      </Button>
    </div>
  );
}

export function sudokuTab(context: TabContext): Tab {
  const { settings } = context;
  const session = new SudokuSession(context);
  const { play, stepper } = session;
  const pointed = signal(-1);
  const edgeCell = edgeCellOf(pointed, stepper);
  // The edges make way for what has just been written.
  context.onChange([play.sheet], () => (pointed.value = -1));
  const clock = computed(() => clockOf(play.seconds.value));

  function listen(): () => void {
    const controller = new AbortController();
    const onKeyDown = (event: KeyboardEvent) => {
      if (session.isOpen.value && pressKey(play, event)) event.preventDefault();
    };
    const onPaste = (event: ClipboardEvent) => {
      const text = event.clipboardData?.getData('text/plain');
      try {
        if (text && !isInForm(event)) session.paste(text);
      } catch (error) {
        notifyError(error);
      }
    };
    addEventListener('keydown', onKeyDown, controller);
    addEventListener('paste', onPaste, controller);
    return () => controller.abort();
  }

  function Side() {
    const message = session.isMaking.value ? 'Making a puzzle…' : play.message.value;
    if (stepper.shown.value) {
      return (
        <div class="graphs-plate stack">
          <SolverRemark stepper={stepper} back="Back to my game" />
          {settings.puzzle.value && <p class="hint">{message}</p>}
        </div>
      );
    }
    if (play.isSolved.value && !session.isMaking.value) return <Victory session={session} />;
    return (
      <>
        <Keypad session={session} />
        <p class="graphs-plate sudoku-message" role="status">
          {message || (play.usesPencil.value ? 'Pencil: digits are only noted.' : 'Pick a cell, then a digit.')}
        </p>
      </>
    );
  }

  function View() {
    useEffect(listen, []);
    return (
      <div class="sudoku-desk" style={{ '--desk': `url("${pictures.desk}")`, '--digits': `url("${pictures.digits}")` }}>
        <div class="sudoku-layout">
          <div class="sudoku-heading">
            <h2>{settings.puzzle.value ? 'Your puzzle' : LEVELS[settings.level.value]}</h2>
            <span role="timer">{clock}</span>
          </div>
          <Board session={session} pointed={pointed} edgeCell={edgeCell} showsEdges={settings.edges} />
          <div class="sudoku-side">
            <Side />
          </div>
          {settings.edges.value && <EdgeLegend bows={BOWS} />}
        </div>
      </div>
    );
  }

  function Settings() {
    const isPasting = useSignal(false);
    return (
      <>
        <Section title="Puzzle">
          <Segmented
            label="Level"
            hint="Every puzzle has exactly one solution."
            value={settings.level}
            options={LEVELS}
          />
          <Row>
            <Button kind="primary" icon="dice" onClick={() => session.newPuzzle()}>
              New puzzle
            </Button>
            <Button icon="open" onClick={() => (isPasting.value = true)}>
              Paste one
            </Button>
          </Row>
        </Section>
        <Section title="This game">
          <Row>
            <Button icon="pencil" disabled={!session.isOpen.value} onClick={() => play.markAll()}>
              Mark all that fit
            </Button>
            <Button
              icon="redo"
              disabled={!session.isOpen.value || play.future.value.length === 0}
              onClick={() => play.redo()}
            >
              Redo
            </Button>
            <Button icon="restart" onClick={() => session.restart()}>
              Start again
            </Button>
            <Button icon="link" onClick={() => copyText(writeSudoku(play.sheet.value.givens), 'Puzzle')}>
              Copy as text
            </Button>
          </Row>
        </Section>
        {isPasting.value && <PasteDialog session={session} onClose={() => (isPasting.value = false)} />}
      </>
    );
  }

  return { session, View, Settings, strap: 'Fill each row, column and box with the digits 1 to 9.' };
}
