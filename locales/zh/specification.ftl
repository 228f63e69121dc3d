# Faults of the keys and definitions of a specification.

## Tables of sources
sources-missing = `result`、`value` 和 `relative` 只用于 `sources` 分量表，而此评定没有 `sources`
sources-and-model = `sources` 不能与 `model`、`inputs`、`fits` 同时使用
sources-and-model-help = 有测量模型时，请把各来源写成输入量的分量
sources-no-result = `sources` 分量表缺少 `result`
sources-result = `result` 应为名称加方括号内的单位
sources-result-help = 例如 `result: L [mm]`，纯数写 `[1]`；测得值写在 `value` 中
sources-size = 每个来源须给出大小，且只能用一种方式
sources-size-help = 请给出 `u`，或 `limit` 与 `divisor`，或在 `is` 中写分布
sources-no-divisor = 给出 `limit` 时还须给出除数
sources-no-divisor-help = 均匀分布写 `divisor: √3`；k = 2 的扩展不确定度写 `divisor: 2`
sources-relative-to-what = 此来源为相对量，但评定没有给出 `value`
sources-relative-help = 请给出测得值 `value`；或以相对形式报告，如 `result: w [%]`
sources-named-value = `value` 表示测得值，不能用作来源的名称
sources-misfit = 此来源的 c·u 与结果的量纲不同
sources-plain-help = 请写上单位，如 `{ $unit }`；若为相对量，请加 `relative: true`
sources-c-help = 请给出带单位的 `c`，单位如 `{ $unit }`
sources-not-relative = 相对分量的 c·u 应为纯数
sources-not-relative-help = 请用 % 表示；若为绝对量，请给此来源加 `relative: false`
sources-converted-twice = 此 c 像是换算到 { $unit } 的系数，而单位已自动换算
sources-converted-twice-help = 请删去 `c`，或写上单位，如 `1000 µm/mm`
sources-bare-number = 结果的单位是 { $unit }，而此数没有单位，因此不按 { $unit } 计
sources-value = 测得值
sources-source = 来源
sources-method = 方法
sources-report = 本评定逐项列出不确定度来源，各灵敏系数按给定值采用。
sources-report-result = { $named } 的扩展不确定度 { $U }（{ $terms }）。
sources-report-at-point = 第 1 个校准点上，{ $named } 的扩展不确定度 { $U }（{ $terms }）。
