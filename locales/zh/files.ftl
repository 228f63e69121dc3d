# Files that commands write.

file-written = 已写入 { $file }
file-is-input = 此文件是输入文件，不会被覆盖
file-is-input-help = 请换一个文件名，并放在所读取的文件夹之外
