import type { Photo } from '../../src/renderer/state/photos/photo.ts';
import type { Editor, Page } from './editor.ts';

/** Someone at the editor, who makes each choice by chance and notes what they did. */
export class User {
  readonly editor: Editor;
  /** The files that they open. */
  readonly pictures: readonly string[];
  readonly diary: string[] = [];
  /** Set afresh for each action, so that leaving one out changes little of the others. */
  random: () => number = () => 0;

  constructor(editor: Editor, pictures: readonly string[]) {
    this.editor = editor;
    this.pictures = pictures;
  }

  get page(): Page {
    return this.editor.page;
  }

  /** The current one. Between actions there always is one. */
  get photo(): Photo {
    return this.page.currentPhoto()!;
  }

  /** Every file in the list as it would be shown, without showing any. */
  get photos(): readonly Photo[] {
    const { ids, photos, unshown } = this.page.usePhotos.getState();
    return ids.map((id) => photos.get(id) ?? this.page.photoOf(unshown.get(id)!));
  }

  oneOf<Item>(items: readonly Item[]): Item | undefined {
    return items[Math.floor(this.random() * items.length)];
  }

  note(text: string): void {
    this.diary.push(text);
  }

  /** Runs one of the enabled commands whose ids match, and gives its id. */
  async command(ids: RegExp): Promise<string | undefined> {
    const { allCommands, isEnabled, runCommand } = this.page;
    const command = this.oneOf(
      allCommands().filter((each) => ids.test(each.id) && isEnabled(each)),
    );
    if (!command) return undefined;
    this.note(command.id);
    await runCommand(command);
    await this.editor.settle();
    return command.id;
  }

  async open(path: string): Promise<void> {
    this.editor.chosen = [path];
    this.note(`choose ${path.split('/').at(-1)}`);
    await this.command(/^open$/);
  }
}
