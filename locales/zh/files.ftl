# Files that commands write.

file-written = 已写入 { $file }
file-is-input = 此文件是输入文件，不会被覆盖
file-is-input-help = 请换一个文件名，并放在所读取的文件夹之外
file-exists = 此文件已存在，不会被覆盖
file-exists-help = 请换一个文件名
file-no-folder = 此文件所在的文件夹不存在
file-no-folder-help = 请先创建该文件夹
file-unwritable = 无法写入：{ $reason }
file-unwritable-help = 若它已在其他程序中打开，请先关闭
file-output-failed = 错误：无法写出结果：{ $reason }

# Files that commands read.

file-missing = 没有这个文件或文件夹
file-missing-help = 请检查路径
file-unreadable = 无法读取：{ $reason }
file-none-in-folder = 此文件夹中没有扩展名为 .{ $endings } 的文件

# What the system says.

file-denied = 没有权限
file-disk-full = 磁盘已满
file-is-folder = 这是一个文件夹
