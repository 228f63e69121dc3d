# The readings lie in weighings.csv, beside this file. The data are made up.
gumcheck: 1
data:
  weighings: {file: weighings.csv, column: mass}
budgets:
  weight:
    model: m [g] = m_read
    inputs:
      m_read:
        components:
          scatter: readings(weighings)
          balance: expanded(0.2 mg, k = 2)
