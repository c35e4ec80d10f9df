import { explanationAsDot, explanationAsText } from '../explanation-forms.ts';
import { inputDocument } from '../input-document.ts';
import type { CommonFlags, EditFlags } from '../options.ts';
import { asJson } from '../text-layout.ts';
import { withEngine } from '../job.ts';

const FORMS = { text: explanationAsText, dot: explanationAsDot, json: asJson };

export interface ExplainFlags extends CommonFlags, EditFlags {
  readonly as: keyof typeof FORMS;
}

export async function explain(input: string, flags: ExplainFlags): Promise<void> {
  const explanation = await withEngine(flags, async (engine) =>
    engine.explain(await inputDocument(engine, input, flags)),
  );
  console.log(FORMS[flags.as](explanation));
}
