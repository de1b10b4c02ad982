import { batch, computed, signal } from '@preact/signals';
import { InputError, randomSeed, readSudoku, SUDOKU_LEVELS, solveSudoku } from 'collapse-arcade';
import * as v from 'valibot';
import { listOf, wholeNumber } from '../../shared/schemas.ts';
import { messageOf, notify, SmallRecord } from '../../shell/index.ts';
import { Stepper } from '../stepper.ts';
import { OneJob, type Session, type TabContext } from '../tab.ts';
import { SudokuPlay } from './play.ts';
import { freshSheet, isBegun, isSolved } from './sheet.ts';
import { SudokuWalkthrough } from './walkthrough.ts';

const grid = listOf(wholeNumber(0, 9), 81);
const schema = v.object({
  link: v.object({ seed: v.string(), level: v.picklist(SUDOKU_LEVELS), puzzle: v.string() }),
  sheet: v.pipe(
    v.object({ givens: grid, board: grid, marks: listOf(listOf(wholeNumber(1, 9), 0, 9), 81) }),
    v.check(({ givens, board }) => givens.every((digit, cell) => !digit || digit === board[cell])),
  ),
  seconds: wholeNumber(0, 1e9),
  hints: wholeNumber(0, 1e9),
});

type Saved = v.InferOutput<typeof schema>;
type Link = Saved['link'];

const record = new SmallRecord({ key: 'graphs.sudoku', label: 'Sudoku', version: 1, schema });

const SAVE_EVERY_SECONDS = 5;
const LARGEST_FILE = 2 ** 20;

const isSameLink = (a: Link, b: Link) =>
  a.puzzle === b.puzzle && (!!a.puzzle || (a.seed === b.seed && a.level === b.level));
const sentence = (message: string) => `${message[0].toUpperCase()}${message.slice(1)}.`;

/** Which puzzle is on the table: made from the seed, pasted, or kept from last time. */
export class SudokuSession implements Session {
  readonly play: SudokuPlay;
  readonly isMaking = signal(false);
  readonly stepper = new Stepper(
    () =>
      this.link && !this.isMaking.value
        ? new SudokuWalkthrough(this.play.sheet.value.givens, this.link.seed)
        : undefined,
    0.6,
  );
  /** Whether the player's input counts. */
  readonly isOpen = computed(() => !this.isMaking.value && !this.stepper.shown.value && !this.play.isSolved.value);
  private link?: Link;
  /** False on arrival, when a fresh seed beside a pasted puzzle is no request for another. */
  private hasFollowed = false;
  private readonly job: OneJob;

  constructor(private readonly context: TabContext) {
    this.job = new OneJob(context);
    this.play = new SudokuPlay((sound, rate) => context.audio.play(sound, { rate }));
    const saved = record.read();
    if (saved) this.load(saved);
    context.onChange([this.play.sheet, this.play.hints], () => this.save());
  }

  resume(): void {
    if (this.link) this.point(this.link);
  }

  follow(): void {
    const { seed, level, puzzle } = this.context.settings;
    // Another seed or level asks for a made puzzle in place of a pasted one.
    const wasPasted = this.link?.puzzle && this.link.puzzle === puzzle.value;
    if (wasPasted && (this.link?.seed !== seed.value || this.link.level !== level.value) && this.hasFollowed)
      puzzle.value = '';
    this.hasFollowed = true;
    const link = { seed: seed.value, level: level.value, puzzle: puzzle.value };
    this.job.cancel();
    this.isMaking.value = false;
    if (this.link && isSameLink(link, this.link)) this.link = link;
    else if (link.puzzle) this.beginPasted(link);
    else this.make(link);
  }

  newPuzzle(): void {
    this.point({ seed: randomSeed(), level: this.context.settings.level.value, puzzle: '' });
  }

  /** Puts a puzzle on the table, or throws an `InputError` that says why it cannot be played. */
  paste(content: string | Uint8Array, file?: string): void {
    const givens = readSudoku(content, file);
    const { status, message } = solveSudoku(givens);
    if (status === 'unsolvable') throw new InputError(sentence(message));
    this.context.settings.puzzle.value = givens.join('');
    this.follow();
    this.play.message.value = sentence(message);
  }

  async openFile(file: File): Promise<void> {
    this.paste(new Uint8Array(await file.slice(0, LARGEST_FILE + 1).arrayBuffer()), file.name);
  }

  tick(seconds: number): void {
    if (!this.isOpen.value || !isBegun(this.play.sheet.value)) return;
    if (this.play.spend(seconds) && this.play.seconds.value % SAVE_EVERY_SECONDS === 0) this.save();
  }

  restart(): void {
    this.stepper.stop();
    this.play.clear();
  }

  close(): void {
    this.job.cancel();
    this.save();
  }

  snapshot(): object {
    const { sheet, isSolved, hints } = this.play;
    return {
      ...sheet.value,
      solved: isSolved.value,
      hints: hints.value,
      solverBoard: this.stepper.shown.value?.walk.board ?? null,
    };
  }

  private point({ seed, level, puzzle }: Link): void {
    const { settings } = this.context;
    batch(() => {
      settings.seed.value = seed;
      settings.level.value = level;
      settings.puzzle.value = puzzle;
    });
  }

  private make(link: Link): void {
    this.isMaking.value = true;
    this.stepper.stop();
    this.job.start(
      async (options) => this.begin(link, (await this.context.worker.run('makeSudoku', link, options)).puzzle),
      (error) =>
        notify(`No puzzle could be made: ${messageOf(error)}`, 'problem', {
          label: 'Try again',
          run: () => this.follow(),
        }),
    );
  }

  private beginPasted(link: Link): void {
    const givens = readSudoku(link.puzzle);
    this.begin(link, givens);
    this.play.message.value = sentence(solveSudoku(givens).message);
  }

  private begin(link: Link, givens: number[]): void {
    const old = this.saved();
    this.load({ link, sheet: freshSheet(givens), seconds: 0, hints: 0 });
    if (!old || !isBegun(old.sheet) || isSolved(old.sheet)) return;
    const run = () => {
      if (this.context.scope.left) return record.write(old);
      this.load(old);
      return this.context.settings.tab.value === 'sudoku' && this.resume();
    };
    notify('You left a Sudoku unfinished.', 'info', { label: 'Go back to it', run });
  }

  private load({ link, ...progress }: Saved): void {
    this.link = link;
    batch(() => {
      this.stepper.stop();
      this.isMaking.value = false;
      this.play.load(progress);
    });
  }

  private saved(): Saved | undefined {
    const { sheet, seconds, hints } = this.play;
    return this.link && { link: this.link, sheet: sheet.value, seconds: seconds.value, hints: hints.value };
  }

  private save(): void {
    if (this.link) record.write(this.saved());
  }
}
