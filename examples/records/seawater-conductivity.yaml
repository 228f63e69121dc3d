# A sample record for specs/seawater-conductivity.yaml. Every name and number in it is made up.
gumcheck_record: 1

certificate:
  number: EXAMPLE-2026-0004
  record_number: R-2026-0004
  issued: 2026-03-20
laboratory:
  name: {zh: 示例计量实验室, en: Example Laboratory}
  address: {zh: 示例市示例路 1 号, en: "1 Example Road, Example City"}
  authorisation: {zh: 本证书仅为示例，不代表任何授权。, en: This certificate is an example and carries no authority.}
customer:
  name: {zh: 示例客户有限公司, en: Example Customer Ltd}
  address: {zh: 示例市样本街 2 号, en: "2 Sample Street, Example City"}
instrument:
  model: EX-400
  serial: "000004"
  manufacturer: {zh: 示例仪器厂, en: Example Instruments}
  range: (0~70) mS/cm
  received: 2026-03-16
calibration:
  date: 2026-03-18
  place: {zh: 示例计量实验室 101 室, en: "Room 101, Example Laboratory"}
people:
  calibrated_by: {zh: 校准员甲, en: Technician A}
  checked_by: {zh: 核验员乙, en: Technician B}
  checked_on: 2026-03-19
  approved_by: {zh: 批准人丙, en: Manager C}
  approver_title: {zh: 技术负责人, en: Technical manager}

parameters:
  d: 0.001
conditions:
  ambient: 22.0
  humidity: 55

standards:
  salinometer:
    serial: EX-01
    range: 2~42
    accuracy: ±0.01
    certificate: EX-25-001
    valid_until: 2026-10-30
    traceable_to: &institute {zh: 示例计量院, en: Example Institute}
  thermometer:
    serial: EX-02
    range: (−5~40) °C
    accuracy: U = 0.01 °C, k = 2
    certificate: EX-25-002
    valid_until: 2026-11-30
    traceable_to: *institute
  bath:
    serial: EX-03
    range: (−2~35) °C
    accuracy: ±0.04 °C
    certificate: EX-25-003
    valid_until: 2026-09-30
    traceable_to: *institute

steps:
  indication:
    - {t: 30.002, S: 35.012, C: [58.392, 58.401, 58.385, 58.410, 58.397, 58.388]}
    - {t: 20.000, S: 35.010, C: [47.961, 47.972, 47.950, 47.968, 47.955, 47.966]}
    - {t: 10.001, S: 35.009, C: [38.127, 38.119, 38.134, 38.122, 38.130, 38.124]}
