# The temperature in a climate chamber, mapped with nine sensors. The work instruction and its figures are made up.
# It shows a grid of 16 readings by 9 sensors, lists taken item by item, and limits that are for reference only.
gumcheck: 1
title: {zh: 环境试验箱温度校准方法, en: Calibration of the temperature in climate chambers}
document: WI-T01

budgets:
  deviation:
    model: Δt [°C] = t - t_set
    inputs:
      t:
        label: {zh: 测得的温度, en: Measured temperature}
        value: 40.5 °C
        components:
          repeatability: {label: {zh: 单次读数的重复性, en: Repeatability of one reading}, is: "normal(0.05 °C, dof = 15)"}
          display: {label: {zh: 记录仪的分辨力, en: Resolution of the logger}, is: resolution(0.01 °C)}
          certificate: {label: {zh: 传感器的校准, en: Calibration of the sensors}, is: "expanded(0.08 °C, k = 2)"}
          drift: {label: {zh: 传感器的稳定性, en: Drift of the sensors}, is: rectangular(0.05 °C)}
      t_set: 40 °C
    published:
      by hand, for these example values:
        - u(t.certificate) = 0.08 / 2 = 0.040 °C
        - u(t.drift) = 0.05 / sqrt(3) = 0.029 °C
        - u(Δt) = 0.070 °C
        - U(Δt) = 0.14 °C

procedure:
  instrument: {zh: 环境试验箱, en: Climate chamber}
  decision: none
  parameters:
    load: {label: {zh: 负载情况, en: Load}, unit: text, choices: [{zh: 空载, en: empty}, {zh: 负载, en: loaded}]}
  conditions:
    ambient: {label: {zh: 环境温度, en: Ambient temperature}, unit: °C, range: (15 to 35) °C}
    humidity: {label: {zh: 相对湿度, en: Relative humidity}, unit: "%RH", range: ≤ 85 %RH}
  standards:
    logger:
      label: {zh: 多通道温度记录仪, en: Temperature logger with nine sensors}
      accuracy: ≤ 0.08 °C
  steps:
    mapping:
      title: {zh: 温度偏差、均匀度和波动度, en: "Deviation, uniformity and fluctuation"}
      instruction:
        zh: 传感器 1～4 置于上层四角，5 置于中心，6～9 置于下层四角。稳定后每 2 min 记录一次，共 16 组。
        en: Put sensors 1 to 4 in the upper corners, 5 in the centre, and 6 to 9 in the lower corners. Once steady, log every 2 min, 16 times.
      set:
        t_set: {label: {zh: 设定温度, en: Setting}, unit: °C}
      points: at least 1
      read:
        T_1: &sensor {unit: °C, times: 16}
        T_2: *sensor
        T_3: *sensor
        T_4: *sensor
        T_5: *sensor
        T_6: *sensor
        T_7: *sensor
        T_8: *sensor
        T_9: *sensor
      results:
        - T_high = max(T_1, T_2, T_3, T_4, T_5, T_6, T_7, T_8, T_9)  # one for each of the 16 times
        - T_low = min(T_1, T_2, T_3, T_4, T_5, T_6, T_7, T_8, T_9)
        - is: Δt_max [°C] = max(T_high) - t_set
          label: {zh: 温度上偏差, en: Upper deviation}
          limit: ±2.0 °C
          uncertainty:
            budget: deviation
            with: {t: max(T_high), t.repeatability: "normal(stdev(T_5), dof = 15)"}
        - is: Δt_min [°C] = min(T_low) - t_set
          label: {zh: 温度下偏差, en: Lower deviation}
          limit: ±2.0 °C
          uncertainty:
            budget: deviation
            with: {t: min(T_low), t.repeatability: "normal(stdev(T_5), dof = 15)"}
        - is: Δt_u [°C] = mean(T_high - T_low)
          label: {zh: 温度均匀度, en: Uniformity}
          decimals: 2
          limit: ≤ 2.0 °C
        - is: Δt_f [°C] = max(range(T_1), range(T_2), range(T_3), range(T_4), range(T_5), range(T_6), range(T_7), range(T_8), range(T_9)) / 2
          label: {zh: 温度波动度（±）, en: Fluctuation (±)}
          decimals: 2
          limit: ≤ 0.5 °C
        - is: t_c [°C] = median(T_5)
          label: {zh: 中心温度（中位数）, en: Centre (median)}

allow:
  range_of_lists: The uniformity is taken from the range over the sensors at each moment.
