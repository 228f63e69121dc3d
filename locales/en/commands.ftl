# Faults of the arguments of commands and library calls.

## Options

option-sampling = the trials must be from 10 to { $limit }, and the digits from 1 to 4
option-letter = the appendix's letter must be up to three Latin letters or digits, such as C
option-no-budget = this specification has no budget to report on
option-no-budget-help = `gumcheck run` carries out its procedure
option-unknown-budget = there is no budget `{ $name }`
option-several-files = a report is of one specification, and this folder has several
option-several-files-help = name one of its files
option-threads = the threads cannot be started: { $reason }
option-threads-help = ask for fewer

## Watching

watch-waiting = Watching for changes. Press Ctrl-C to stop.
watch-standard-input = standard input cannot be watched
watch-standard-input-help = name a file or a folder

## Progress

progress-left = left
progress-trials = trials
