# A sample record for specs/ph-meter.yaml. Every name and number in it is made up.
gumcheck_record: 1

certificate:
  number: EXAMPLE-2026-0003
  record_number: R-2026-0003
  issued: 2026-03-20
laboratory:
  name: {zh: 示例计量实验室, en: Example Laboratory}
  address: {zh: 示例市示例路 1 号, en: "1 Example Road, Example City"}
  authorisation: {zh: 本证书仅为示例，不代表任何授权。, en: This certificate is an example and carries no authority.}
customer:
  name: {zh: 示例客户有限公司, en: Example Customer Ltd}
  address: {zh: 示例市样本街 2 号, en: "2 Sample Street, Example City"}
instrument:
  model: EX-300
  serial: "000003"
  manufacturer: {zh: 示例仪器厂, en: Example Instruments}
  range: (0~14) pH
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
  d: 0.01
conditions:
  ambient: 22.5
  humidity: 58

standards:
  calibrator:
    serial: EX-01
    range: (0~14) pH
    accuracy: ±0.001 pH
    certificate: EX-25-001
    valid_until: 2026-10-30
    traceable_to: {zh: 示例计量院, en: Example Institute}

steps:
  indication:
    - {pH_s: 4.000, pH: [4.00, 4.01, 4.00]}
    - {pH_s: 6.000, pH: [6.00, 6.00, 6.00]}
    - {pH_s: 9.000, pH: [8.99, 8.99, 9.00]}
