# A sample record for specs/precipitation.yaml. Every name and number in it is made up.
gumcheck_record: 1

certificate:
  number: EXAMPLE-2026-0005
  record_number: R-2026-0005
  issued: 2026-03-20
laboratory:
  name: {zh: 示例计量实验室, en: Example Laboratory}
  address: {zh: 示例市示例路 1 号, en: "1 Example Road, Example City"}
  authorisation: {zh: 本证书仅为示例，不代表任何授权。, en: This certificate is an example and carries no authority.}
customer:
  name: {zh: 示例客户有限公司, en: Example Customer Ltd}
  address: {zh: 示例市样本街 2 号, en: "2 Sample Street, Example City"}
instrument:
  model: EX-500
  serial: "000005"
  manufacturer: {zh: 示例仪器厂, en: Example Instruments}
  range: (0~4) mm/min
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
  D: 200.10
  d_h: 0.1
  d_pH: 0.01
  d_κ: 0.1
conditions:
  ambient: 18.5
  humidity: 88  # above the 85 %RH of the specification, so the certificate has a deviation

standards:
  cylinders:
    serial: EX-01
    range: 250 mL, 500 mL
    accuracy: ±2.0 mL, ±5.0 mL
    certificate: EX-25-001
    valid_until: 2026-10-30
    traceable_to: &institute {zh: 示例计量院, en: Example Institute}
  calliper:
    serial: EX-02
    range: (0~300) mm
    accuracy: ±0.05 mm
    certificate: EX-25-002
    valid_until: 2026-11-30
    traceable_to: *institute
  buffer:
    serial: EX-03
    range: pH 6.86
    accuracy: U = 0.01, k = 3
    certificate: EX-25-003
    valid_until: 2026-09-30
    traceable_to: *institute
  solution:
    serial: EX-04
    range: 147.6 µS/cm
    accuracy: U = 0.25 %, k = 2
    certificate: EX-25-004
    valid_until: 2026-10-30
    traceable_to: *institute
  bath:
    serial: EX-05
    range: (0~50) °C
    accuracy: ±0.2 °C
    certificate: EX-25-005
    valid_until: 2026-11-30
    traceable_to: *institute

steps:
  light_rain: {V: 250, h: [8.0, 8.1, 8.2]}
  heavy_rain: {V: 500, h: [16.1, 16.1, 16.1]}
  acidity: {pH_s: 6.86, pH: [6.87, 6.89, 6.88]}
  conductivity_error: {κ_s: 147.6, κ: [147.4, 146.8, 147.1]}
