# Faults of the arguments of commands and library calls.

## Options

option-sampling = 试验次数须在 10 至 { $limit } 之间，有效数字位数须在 1 至 4 之间
option-letter = 附录编号最多为三个拉丁字母或数字，例如 C
option-no-budget = 此规范文件中没有可写入报告的不确定度评定
option-no-budget-help = 执行其校准程序请用 `gumcheck run`
option-unknown-budget = 没有名为 `{ $name }` 的评定
option-several-files = 一份报告只对应一个规范文件，而此文件夹中有多个
option-several-files-help = 请指定其中一个文件
option-threads = 无法启动线程：{ $reason }
option-threads-help = 请减少线程数

## Watching

watch-waiting = 正在监视文件变化。按 Ctrl-C 停止。
watch-standard-input = 无法监视标准输入
watch-standard-input-help = 请指定文件或文件夹

## Progress

progress-left = 后完成
progress-trials = 次试验
