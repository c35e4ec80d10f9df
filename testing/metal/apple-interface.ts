// Compares an Objective-C header with the declarations that NativeScript generates from Apple's SDK.

import { readFileSync } from 'node:fs';

const MODULES = [
  ...['Runtime', 'Foundation', 'CoreFoundation', 'CoreGraphics', 'CoreImage', 'Metal'].map(
    (framework) => `macos-node-api/types/${framework}`,
  ),
  'objc-node-api/inline_functions',
];

const PUBLISHED = MODULES.map((name) =>
  readFileSync(new URL(`../../node_modules/@nativescript/${name}.d.ts`, import.meta.url), 'utf8'),
).join('\n');

function bodyOf(kind: string, name: string): string | undefined {
  return new RegExp(`^declare ${kind} ${name}\\b[^]*?^}`, 'm').exec(PUBLISHED)?.[0];
}

/** Commas outside any brackets part the parameters. */
function arityOf(parameters: string): number {
  const flat = parameters.replaceAll('=>', '').replaceAll(/\([^()]*\)|<[^<>]*>/g, '');
  return flat.trim() === '' ? 0 : flat.split(',').length;
}

/** `newLibraryWithSource:options:error:` is published as `newLibraryWithSourceOptionsError`. */
function hasMethod(body: string, declaration: string): boolean {
  const untyped = declaration.replaceAll(/\((?:[^()]|\([^()]*\))*\)/g, ' ');
  const keywords = [...untyped.matchAll(/(\w+):/g)].map(([, keyword = '']) => keyword);
  const [first, ...rest] = keywords.length > 0 ? keywords : (untyped.match(/\w+/) ?? []);
  const name = first + rest.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  const modifier = declaration.startsWith('+') ? 'static ' : '';
  const signature = new RegExp(`^  ${modifier}${name}(?:<.*? any>)?\\((.*)\\): `, 'gm');
  return [...body.matchAll(signature)].some(
    ([, parameters = '']) => arityOf(parameters.replace(/^this: This,?/, '')) === keywords.length,
  );
}

function hasProperty(body: string, declaration: string): boolean {
  const modifier = declaration.includes('readonly') ? '(?:readonly )?' : '';
  return new RegExp(`^  ${modifier}${declaration.match(/\w+$/)}: `, 'm').test(body);
}

/** `MTLCommandBufferStatusCompleted` is `Completed` in `MTLCommandBufferStatus`. */
function hasEnumerator(name: string, value: string): boolean {
  return [...PUBLISHED.matchAll(/^declare const (MTL\w+): \{([^}]*)\}/gm)].some(
    ([, type = '', members = '']) =>
      [...members.matchAll(/(\w+): (\d+)/g)].some(([, member = '', published]) => {
        const stem = name.slice(0, -member.length);
        const types = [stem, `${stem}Options`, `${stem}Version`];
        return name.endsWith(member) && types.includes(type) && published === value;
      }),
  );
}

/** Every class, protocol, selector, property, function and constant, and whether Apple has it. */
export function checkDeclarations(header: string): Map<string, boolean> {
  const code = header.replaceAll(/\/\/.*/g, '');
  const found = new Map<string, boolean>();
  for (const [, kind, name = '', members = ''] of code.matchAll(
    /^@(interface|protocol) (\w+)[^;\n]*\n([^]*?)^@end/gm,
  )) {
    const body =
      kind === 'interface'
        ? bodyOf('class', name)
        : bodyOf('interface', name === 'NSObject' ? 'NSObjectProtocol' : name);
    found.set(`@${kind} ${name}`, body !== undefined);
    for (const member of members.split(';').map((each) => each.trim().replaceAll(/\s+/g, ' '))) {
      const has = member.startsWith('@property') ? hasProperty : hasMethod;
      if (member !== '') found.set(`${name} ${member}`, has(body ?? '', member));
    }
  }
  for (const [, name = '', call] of code.matchAll(/^extern .*?(\w+)(\(.*\))?;/gm)) {
    found.set(name, new RegExp(call ? `function ${name}\\(` : `const ${name}:`).test(PUBLISHED));
  }
  for (const [, name = '', value = ''] of code.matchAll(/(\w+) = (\d+)/g)) {
    found.set(name, hasEnumerator(name, value));
  }
  return found;
}
