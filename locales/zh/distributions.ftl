# Type B components.

needs-beta = `beta`，即上底与下底之比
needs-k-or-p = `k` 或 `p` 之一
needs-k-or-p-help = 请写成 `expanded(U, k = 2)` 或 `expanded(U, p = 95 %)`
needs-reason = 写在引号内的理由
needs-reason-help = 请写成 `negligible("同时读数")`
wanted-ratio = 0 到 1 之间的比值
