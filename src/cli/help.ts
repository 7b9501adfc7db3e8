import { FORMATS } from '../io/options.js';
import type { Command } from './command.js';
import { type Flags, flagName, takesValue } from './flags.js';
import { galleryForms } from './gallery.js';
import { subcommands } from './subcommands.js';
import { formatPairs } from './terminal.js';

const WIDTH = 96;

/** `name` is absent for the main command. */
export function helpText(
  name: string | undefined,
  command: Command,
  groups: Record<string, Flags>,
): string {
  const files = command.alwaysWrites ? 'FILE [OUTPUT]' : 'FILE';
  const commands = Object.entries(subcommands).map(
    ([word, { summary }]) => [word, summary] as const,
  );
  return [
    `Usage: fiedler ${name ?? '[COMMAND]'} ${files} [flags]\n`,
    wrap(`${command.description} FILE may be gzipped or in an archive, and - is standard input.`),
    `Examples:\n${command.examples.map((example) => `  ${example}\n`).join('')}`,
    name ? '' : `Commands (each has its own --help):\n${formatPairs(commands, '  ')}`,
    ...Object.entries(groups).map(([title, flags]) => flagSection(title, flags)),
    wrap(`Formats: ${FORMATS.join(', ')}.`) + wrap(`Gallery: ${galleryForms().join(', ')}.`),
    'Exit status: 0 on success, 1 for bad input or no convergence, 2 for bad usage.\n',
  ]
    .filter(Boolean)
    .join('\n');
}

function flagSection(title: string, flags: Flags): string {
  const rows = Object.entries(flags).map(([key, flag]) => {
    const name = flag.type === 'toggle' ? flagName(key).replace('--', '--[no-]') : flagName(key);
    const choices = typeof flag.type === 'string' ? 'VALUE' : flag.type.join('|');
    const value = takesValue(flag) ? ` ${flag.value ?? choices}` : '';
    return [
      `${flag.short ? `-${flag.short}, ` : ''}${name}${value}`.padEnd(26),
      flag.help,
    ] as const;
  });
  return rows.length > 0 ? `${title}:\n${formatPairs(rows, '  ')}` : '';
}

function wrap(text: string): string {
  return text.replace(new RegExp(`(.{1,${WIDTH}})(?: |$)`, 'g'), '$1\n');
}
