import { Help, type Command } from 'commander';

// Commander's own words. It has no translations.
const WORDS: [english: string, chinese: string][] = [
  ['Usage:', '用法：'],
  ['Arguments:', '参数：'],
  ['Options:', '选项：'],
  ['Commands:', '命令：'],
  ['choices: ', '可选值：'],
  ['default: ', '默认：'],
  ['env: ', '环境变量：']
];

const translated = (text: string): string =>
  WORDS.reduce((all, [english, chinese]) => all.replaceAll(english, chinese), text);

/** Call it before commands are added, which inherit it. */
export function helpInChinese(program: Command): void {
  const plain = new Help();
  program
    .helpOption('-h, --help', '显示帮助')
    .helpCommand('help [command]', '显示某个命令的帮助')
    .configureHelp({
      styleTitle: translated,
      optionDescription: (option) => translated(plain.optionDescription(option)),
      argumentDescription: (argument) => translated(plain.argumentDescription(argument))
    });
}
