# A sample record for examples/balance.yaml and laboratory.yaml. Every name and number in it is made up.
gumcheck_record: 1

certificate: {number: EXAMPLE-2026-0012, record_number: R-2026-0012, issued: 2026-03-20}
customer:
  name: {zh: 示例客户有限公司, en: Example Customer Ltd}
  address: {zh: 示例市样本街 2 号, en: "2 Sample Street, Example City"}
instrument:
  model: EX-B220
  serial: "000012"
  manufacturer: {zh: 示例仪器厂, en: Example Instruments}
  range: (0~220) g
calibration:
  date: 2026-03-18
  place: {zh: 示例计量实验室 101 室, en: "Room 101, Example Laboratory"}
people:
  calibrated_by: {zh: 校准员甲, en: Technician A}
  checked_by: {zh: 核验员乙, en: Technician B}
  approved_by: {zh: 批准人丙, en: Manager C}

parameters: {d: 0.1}
conditions: {ambient: 21.2, humidity: 45, pressure: /}
standards:
  weights: M-01

steps:
  repeatability:
    L: 200
    I: [200.0002, 200.0003, 200.0002, 200.0001, 200.0003, 200.0002, 200.0003, 200.0002, 200.0001, 200.0002]
  eccentricity:
    L: 100
    I: [100.0001, 100.0003, 100.0000, 99.9998, 100.0002]
  indication:
    - {m: 10.000012, U_m: 0.02, I: 10.0000}
    - {m: 20.000021, U_m: 0.025, I: 20.0001}
    - {m: 50.000030, U_m: 0.03, I: 50.0001}
    - {m: 100.000065, U_m: 0.05, I: 100.0002}
    - {m: 150.000095, U_m: 0.08, I: 150.0003}
    - {m: 200.000175, U_m: 0.10, I: 200.0003}
