gumcheck: 1
budgets:
  温度:
    model:
      - 误差 [°C] = 示值 - T_ref   # 中文注释
      - a [1] = sqr(2)
      - b [1] = log(2)
      - c [°C] = 示值(2)
    inputs:
      示值: 25.1 °C
      T_Ref: 25 °C
