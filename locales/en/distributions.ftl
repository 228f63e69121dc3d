# Type B components.

needs-beta = `beta`, the ratio of its top to its base
needs-k-or-p = either `k` or `p`
needs-k-or-p-help = write `expanded(U, k = 2)` or `expanded(U, p = 95 %)`
needs-reason = the reason, in quotes
needs-reason-help = write `negligible("read at the same moment")`
wanted-ratio = a ratio from 0 to 1
