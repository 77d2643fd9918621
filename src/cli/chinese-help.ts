import { Help, type Command } from 'commander';

// Commander's own words. It has no translations.
const WORDS: [english: string, chinese: string][] = [
  ['Usage:', '用法：'],
  ['Arguments:', '参数：'],
  ['Options:', '选项：'],
  ['Commands:', '命令：'],
  ['choices: ', '可选值：'],
  ['default: ', '默认：'],
  ['env: ', '环境变量：'],
  ['error: ', '错误：'],
  ['missing required argument', '缺少参数'],
  ['unknown command', '没有命令'],
  ['unknown option', '没有选项'],
  ['required option', '必填选项'],
  ['not specified', '未给出'],
  ['argument missing', '缺少值'],
  ['too many arguments', '参数过多'],
  ["option '", "选项 '"],
  ["argument '", "的值 '"],
  ['is invalid.', '无效。'],
  ['Allowed choices are', '可选值：'],
  ['Did you mean', '是否想用']
];

const translated = (text: string): string =>
  WORDS.reduce((all, [english, chinese]) => all.replaceAll(english, chinese), text);

/** Call it before commands are added, which inherit it. */
export function helpInChinese(program: Command): void {
  const plain = new Help();
  program
    .helpOption('-h, --help', '显示帮助')
    .helpCommand('help [command]', '显示某个命令的帮助')
    .configureOutput({ outputError: (text, write) => write(translated(text)) })
    .configureHelp({
      styleTitle: translated,
      optionDescription: (option) => translated(plain.optionDescription(option)),
      argumentDescription: (argument) => translated(plain.argumentDescription(argument))
    });
}
