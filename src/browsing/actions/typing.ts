import type { Frame } from '../../browser/browser.js';
import { StepFailure } from '../../common/errors.js';
import { addSecret, looksSecret } from '../../common/secrets.js';
import { quote } from '../../common/wording.js';
import type { Facts, GuardVerdict } from '../../in-page/protocol.js';
import type { TypedText } from '../../in-page/protocol/input.js';
import { graphemes, KEYS } from '../../model/keys.js';
import { describePath, elementAt, type Path } from '../../model/path.js';
import { collapse } from '../../model/text.js';
import { nameAndPlace } from '../query/explain.js';
import { renameIn } from '../query/pinning.js';
import { notYet, type Wait } from '../query/wait.js';
import { change } from './choosing.js';
import { afterMiss, aim, type AimedTarget, cancelAim, FocusRefused, send } from './gesture.js';
import { chord, keystrokes } from './input.js';
import { click } from './pointing.js';
import { holdsTyped, wordsPassedOn } from './read-back.js';
import { typeIntoBoxes } from './typing-boxes.js';
import { typeIntoEditor } from './typing-editor.js';

const KEYS_PER_CALL = 100;
/** A tab would move the focus, and WebDriver takes private-use signs for keys such as Enter. */
const HAS_NO_KEY = /[^\P{Cc}\n]|\p{Co}/u;

/** A code editor would indent such a text, and close its brackets and quotes, so it is put in whole. */
const SETS_OFF_EDITOR = /[\n([{<"'`]/;

/** Replaces a field's content, or adds to its end, with real keys, and reads it back. */
export async function type(wait: Wait, target: Path, written: string, { atEnd = false } = {}): Promise<void> {
  const text = written.replace(/\r\n?/g, '\n');
  wait.browserState.observer?.typed(text);
  const action = new TypingAction(wait, target, text, atEnd);
  try {
    await action.type();
  } catch (error) {
    // The field was never reached, so only its name can say that this is a password.
    if (!action.hasAimed && looksSecret(elementAt(target)?.name ?? '')) addSecret(text);
    throw error;
  }
}

class TypingAction {
  hasAimed = false;
  /** What each key types. */
  private signs: string[];
  private landed = 0;
  private isWhole = false;
  private hasStartedOver = false;
  private secret = false;
  /** What the field held, and is to keep. */
  private kept = '';
  private renamed: Record<number, string> = {};

  constructor(
    private readonly wait: Wait,
    private path: Path,
    private readonly text: string,
    private readonly atEnd: boolean,
  ) {
    this.signs = graphemes(text);
  }

  async type(): Promise<void> {
    const { wait, text } = this;
    for (let most = 0; ; most = Math.max(most, this.landed)) {
      const aimed = await this.aim();
      const { kind, empty, multiline } = aimed.typing!;
      if (this.atEnd && kind !== 'field' && kind !== 'code')
        throw new StepFailure(
          `${nameAndPlace(this.path)} has no end to type at. Replace its content, or click it and use: I type "…".`,
        );
      if (kind === 'preset') return this.setWhole();
      if (kind === 'boxes') return typeIntoBoxes(wait, this.path, this.signs, aimed.typing!);
      if ((kind === 'code' || kind === 'folded') && SETS_OFF_EDITOR.test(text) && this.signs.length > 1) {
        this.signs = [text];
        this.isWhole = true;
        // The active guard counts on more keys.
        if (kind === 'code') continue;
      }
      if (kind === 'folded') {
        const keys = Math.max(this.signs.length, 1);
        return typeIntoEditor(wait, this.path, { text, keys, sendKeys: (editor) => this.sendKeys(editor) });
      }
      if (text === '' && (empty || this.atEnd)) return cancelAim(wait, aimed);
      if (text.includes('\n') && !multiline) {
        await cancelAim(wait, aimed);
        throw new StepFailure(
          `${nameAndPlace(this.path)} holds one line, and the text has more. To send a form, use: I press "Enter".`,
        );
      }
      const verdict = await send(wait, aimed, () => this.sendKeys(aimed));
      this.landed += verdict.landed ?? (verdict.state === 'delivered' ? Infinity : 0);
      Object.assign(this.renamed, verdict.renamed);
      if (verdict.state === 'delivered' || this.landed >= Math.max(this.signs.length, 1))
        return this.readBack(verdict, aimed.frame);
      if (verdict.passedOn && this.landed === aimed.typing!.boxes![0]!.capacity)
        return typeIntoBoxes(wait, this.path, this.signs, aimed.typing!, 1);
      if (this.landed > most) wait.restart();
      this.withProgress(() => afterMiss(wait, this.path, verdict, 'type into'));
    }
  }

  private async aim(): Promise<AimedTarget> {
    const path = renameIn(this.path, this.path, this.renamed, true);
    const aimed = await this.focus(path).catch((error: unknown) =>
      this.withProgress(() => {
        throw error;
      }),
    );
    if (!this.hasAimed) this.path = aimed.path;
    const { content = '' } = aimed.typing!;
    if (this.landed === 0) this.kept = content;
    this.hasAimed = true;
    this.secret = aimed.typing!.secret;
    if (this.secret) addSecret(this.text);
    if (aimed.typing!.resumed || this.landed === 0) return aimed;
    // A redraw by chance may cost the text once. A page that does so again is answering the keys.
    if (this.hasStartedOver || content !== this.kept) {
      await cancelAim(this.wait, aimed);
      throw new StepFailure(
        `${nameAndPlace(this.path)} was ${this.atEnd ? 'changed' : 'emptied twice'} while it was typed into. No more keys were sent.`,
      );
    }
    this.hasStartedOver = true;
    this.landed = 0;
    return aimed;
  }

  private async focus(path: Path): Promise<AimedTarget> {
    const gesture = {
      kind: 'type',
      keys: Math.max(this.signs.length, 1),
      landed: this.landed,
      atEnd: this.atEnd,
    } as const;
    return aim(this.wait, path, gesture, { mayClick: true }).catch(async (error: unknown) => {
      if (!(error instanceof FocusRefused)) throw error;
      return aim(this.wait, (await click(this.wait, path)).path, gesture);
    });
  }

  /** Adds to a failure what had been typed by then. */
  private withProgress<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      const typed = this.signs.slice(0, this.landed).join('');
      if (this.secret) addSecret(typed);
      if (typed !== '' && error instanceof StepFailure && !error.message.includes('had been typed')) {
        error.message = `Only ${quote(typed)} had been typed into ${describePath(this.path)} when the page changed. No key went elsewhere.\n${error.message}`;
      }
      throw error;
    }
  }

  private async sendKeys({ frame }: AimedTarget): Promise<void> {
    const { wait } = this;
    const { tab } = wait.openTab;
    if (this.text === '') return tab.perform(chord([KEYS.Backspace]), frame);
    const rest = this.signs.slice(this.landed);
    const hasNoKey = (sign: string): boolean => this.isWhole || HAS_NO_KEY.test(sign);
    while (rest.length > 0 && !tab.closed) {
      const special = rest.findIndex((sign, index) => index === KEYS_PER_CALL || hasNoKey(sign));
      if (special === 0) await frame.call('insert', rest.shift(), wait.callTimeout);
      else
        await tab.perform(
          keystrokes(
            rest.splice(0, special < 0 ? rest.length : special).map((sign) => (sign === '\n' ? KEYS.Enter : sign)),
          ),
          frame,
        );
    }
  }

  private async setWhole(): Promise<void> {
    const { tab } = this.wait.openTab;
    const { navigations } = tab;
    const { value, renamed = {} } = await change(this.wait, this.path, { kind: 'set', value: this.text });
    this.renamed = renamed;
    if (value !== undefined && tab.navigations === navigations) await this.untilItHolds((shown) => shown === value);
  }

  private async readBack({ value }: GuardVerdict, frame: Frame): Promise<void> {
    const { wait } = this;
    const text = this.kept + this.text;
    wait.browserState.noteAction(wait.openTab);
    wait.browserState.noteRenaming(wait.openTab, this.path, this.renamed);
    const hasAllLanded = this.landed >= this.signs.length;
    // The last key may have sent the form, or put the field away.
    if (value === undefined ? hasAllLanded : holdsTyped(value, text)) return;
    const isPassedOn = async (shown: string): Promise<boolean> => {
      const words = wordsPassedOn(shown, text);
      return words.length > 0 && (await frame.call<TypedText>('typed', words, wait.callTimeout)).shown === true;
    };
    await this.untilItHolds(
      (shown, verbatim) => holdsTyped(shown, verbatim ? text : collapse(text)) || isPassedOn(shown),
    );
  }

  private async untilItHolds(fits: (shown: string, verbatim: boolean) => boolean | Promise<boolean>): Promise<void> {
    const { wait, text } = this;
    const path = renameIn(this.path, this.path, this.renamed, true);
    await wait.until<Facts, true>({
      path,
      read: { kind: 'facts', field: true },
      predicate: async ({ value: shown, verbatim }) => {
        if (shown !== null && (await fits(shown, verbatim))) return true;
        if (this.secret)
          return notYet(
            `${nameAndPlace(path)} does not hold the password that was typed: it has ${shown?.length ?? 0} characters, not ${text.length}.`,
          );
        const lead = text === '' ? 'was cleared' : `was given ${quote(text)}`;
        return notYet(
          `${nameAndPlace(path)} ${lead}, but holds ${quote(shown ?? '')}.\nThe page has refused, lost or reordered some of the keys.`,
        );
      },
    });
  }
}
