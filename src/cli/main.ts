// Declares the commands. Each one's file is imported only when it is used, to keep start-up short.
import { Command, CommanderError } from 'commander';
import { readFileSync } from 'node:fs';
import { packagePath } from '../common/package-root.js';
import { EXIT, exitWith, explain } from './exit.js';
import { collect, wholeNumber, withRunOptions } from './run-options.js';

/** Takes the options, with the arguments under their own names, and gives the exit code. */
type Action = (options: never) => Promise<number>;

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const program = new Command('spec-run').description(description).version(version);
program.enablePositionalOptions().helpCommand(true).exitOverride().showHelpAfterError('See: spec-run --help');

let exitCode: number = EXIT.passed;

function declare(command: Command, load: () => Promise<Action>): Command {
  return command
    .option('--config <file>', 'the settings file (default: the nearest spec-run.yaml)')
    .option('--env <name>', 'merge one of the environments over the settings')
    .action(async () => {
      const named = command.registeredArguments.map((argument, at) => [argument.name(), command.processedArgs[at]]);
      const options: object = { ...command.optsWithGlobals(), ...Object.fromEntries(named) };
      exitCode = await (await load())(options as never);
    });
}

function command(usage: string, summary: string, load: () => Promise<Action>, parent = program): Command {
  return declare(parent.command(usage).description(summary), load);
}

for (const runner of [program, program.command('run', { hidden: true })]) {
  declare(withRunOptions(runner), async () => (await import('./run.js')).run);
}

command('check', 'find mistakes, with no browser and no database', async () => (await import('./check.js')).check);

command('init [dir]', 'write a small project that passes as it is', async () => (await import('./init.js')).init);

command('scan [urls...]', 'print draft page models of live pages', async () => (await import('./scan.js')).scan)
  .option(
    '--after <step>',
    'first run this step or flow, such as one that signs in; may be given several times',
    collect,
  )
  .option('--out <file>', 'write the model to a new file, such as pages/cart.yaml; for several pages, also a folder')
  .option('--update', "add what is new to the page's existing model, and change nothing else in it")
  .option('--name <name>', 'what to call the page (default: its heading)')
  .option('--browser <name>', 'chrome, firefox, edge, webkit or safari')
  .option('--headed', 'show the browser');

command(
  'approve [names...]',
  "accept the last run's new or changed pictures",
  async () => (await import('./approve.js')).approve,
).option('--list', 'only show what would be accepted');

command(
  'repair',
  'show, and on consent make, the locator changes that the last run proposed',
  async () => (await import('./repair.js')).repair,
).option('--yes', 'make every change without asking');

command('steps [word]', 'list the steps, with examples', async () => (await import('./steps.js')).steps);

command('lsp', 'start the language server, for an editor', async () => (await import('./lsp.js')).lsp)
  .option('--stdio', 'talk over standard input and output, which is the only way')
  .option('--clientProcessId <pid>', 'end when this process does');

command('doctor', 'what is there, what is missing, how to get it', async () => (await import('./doctor.js')).doctor)
  .option('--install', "install the browser with the system's package manager")
  .option('--browser <name>', 'chrome, firefox, edge, webkit or safari');

command('grid', 'start a local Selenium Grid', async () => (await import('./grid.js')).grid)
  .option('--port <number>', "the hub's port (default: the settings', or 4444)", wholeNumber(1, 65_535))
  .option('--host <address>', 'the address to listen on (default: 127.0.0.1)');

command(
  'report <files...>',
  "merge shards' message files into one report",
  async () => (await import('./report.js')).report,
).option('--format <type:file>', 'where a report goes: json, junit, message or html', collect);

command(
  'restore',
  'undo what a killed run left behind',
  async () => (await import('./db.js')).restore,
  program.command('db').description('look after the database: `db restore` undoes what a killed run left behind'),
).option('--discard', 'keep the rows as they are, and only remove the journal');

// A reader that has gone, as in `spec-run | head`, must not stop the clean-up.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) exitCode = error.exitCode === 0 ? EXIT.passed : EXIT.wrong;
  else exitCode = await explain(error);
}
await exitWith(exitCode);
