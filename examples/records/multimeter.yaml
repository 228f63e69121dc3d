# A sample record for examples/multimeter.yaml and laboratory.yaml. Every name and number in it is made up.
gumcheck_record: 1

certificate: {number: EXAMPLE-2026-0013, record_number: R-2026-0013, issued: 2026-03-20}
customer:
  name: {zh: 示例客户有限公司, en: Example Customer Ltd}
  address: {zh: 示例市样本街 2 号, en: "2 Sample Street, Example City"}
instrument:
  model: EX-D45
  serial: "000013"
  manufacturer: {zh: 示例仪器厂, en: Example Instruments}
calibration:
  date: 2026-03-18
  place: {zh: 示例计量实验室 101 室, en: "Room 101, Example Laboratory"}
people:
  calibrated_by: {zh: 校准员甲, en: Technician A}
  checked_by: {zh: 核验员乙, en: Technician B}
  approved_by: {zh: 批准人丙, en: Manager C}

conditions: {ambient: 22.8, humidity: 52}
standards:
  calibrator: E-01

steps:
  dcv:
    - {V_r: 200 mV, V_n: 100, V_x: 100.02}
    - {V_r: 200 mV, V_n: -100, V_x: -100.03}
    - {V_r: 2 V, V_n: 1.9, V_x: 1.9004}
    - {V_r: 20 V, V_n: 10, V_x: 10.003}
    - {V_r: 20 V, V_n: -10, V_x: -10.006}
    - {V_r: 200 V, V_n: 190, V_x: 190.12}
