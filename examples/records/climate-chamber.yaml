# A sample record for examples/climate-chamber.yaml and laboratory.yaml. Every name and number in it is made up.
gumcheck_record: 1

certificate: {number: EXAMPLE-2026-0014, record_number: R-2026-0014, issued: 2026-03-20}
customer:
  name: {zh: 示例客户有限公司, en: Example Customer Ltd}
  address: {zh: 示例市样本街 2 号, en: "2 Sample Street, Example City"}
instrument:
  model: EX-C225
  serial: "000014"
  manufacturer: {zh: 示例仪器厂, en: Example Instruments}
  range: (−40~150) °C
calibration:
  date: 2026-03-18~2026-03-19
  place: {zh: 客户现场, en: At the customer's site}
people:
  calibrated_by: {zh: 校准员甲, en: Technician A}
  checked_by: {zh: 核验员乙, en: Technician B}
  approved_by: {zh: 批准人丙, en: Manager C}

parameters: {load: empty}
conditions: {ambient: 22.4~24.1, humidity: 51~58}
standards:
  logger: T-01

steps:
  mapping:
    - t_set: 40.0
      T_1: [40.42, 40.49, 40.47, 40.42, 40.37, 40.38, 40.47, 40.47, 40.46, 40.37, 40.33, 40.38, 40.47, 40.50, 40.45, 40.41]
      T_2: [40.33, 40.34, 40.37, 40.29, 40.23, 40.29, 40.33, 40.34, 40.36, 40.27, 40.22, 40.26, 40.34, 40.38, 40.32, 40.26]
      T_3: [40.29, 40.30, 40.29, 40.23, 40.21, 40.19, 40.30, 40.29, 40.27, 40.22, 40.16, 40.21, 40.30, 40.33, 40.27, 40.19]
      T_4: [40.41, 40.45, 40.43, 40.39, 40.30, 40.33, 40.42, 40.45, 40.41, 40.35, 40.30, 40.34, 40.40, 40.48, 40.39, 40.35]
      T_5: [40.06, 40.11, 40.12, 40.04, 39.99, 39.97, 40.07, 40.14, 40.10, 40.04, 40.01, 40.03, 40.13, 40.09, 40.07, 39.95]
      T_6: [39.80, 39.84, 39.87, 39.76, 39.67, 39.76, 39.77, 39.82, 39.82, 39.76, 39.70, 39.75, 39.78, 39.88, 39.80, 39.73]
      T_7: [39.66, 39.72, 39.71, 39.62, 39.58, 39.61, 39.69, 39.72, 39.69, 39.62, 39.59, 39.62, 39.69, 39.71, 39.69, 39.61]
      T_8: [39.82, 39.95, 39.89, 39.83, 39.76, 39.75, 39.86, 39.89, 39.86, 39.81, 39.77, 39.79, 39.86, 39.93, 39.85, 39.75]
      T_9: [39.73, 39.78, 39.77, 39.71, 39.65, 39.70, 39.74, 39.78, 39.77, 39.67, 39.66, 39.68, 39.78, 39.76, 39.74, 39.63]
