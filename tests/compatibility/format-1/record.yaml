# Frozen: a record of format 1. Every name and number in it is made up.
gumcheck_record: 1

certificate:
  number: EXAMPLE-2026-0001
  record_number: R-2026-0001
  issued: 2026-03-20
laboratory:
  name: {zh: 示例计量实验室, en: Example Laboratory}
  address: {zh: 示例市示例路 1 号, en: "1 Example Road, Example City"}
  authorisation: {zh: 本证书仅为示例，不代表任何授权。, en: This certificate is an example and carries no authority.}
customer:
  name: {zh: 示例客户有限公司, en: Example Customer Ltd}
  address: {zh: 示例市样本街 2 号, en: "2 Sample Street, Example City"}
instrument:
  model: EX-100
  serial: "000001"
  manufacturer: {zh: 示例仪器厂, en: Example Instruments}
  range: (0.5~2000) µS/cm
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
  ranges: [20, 200, 2000]
  T_R: 25.0
  adjustable: yes
  mains: yes
conditions:
  ambient: 21.0
  humidity: 88
  voltage: 223
  frequency: 50.0

standards:
  ac_box:
    serial: EX-01
    range: (0.05~200000) µS
    accuracy: ±0.07 %
    certificate: EX-25-001
    valid_until: 2026-01-30
    traceable_to: &institute {zh: 示例计量院, en: Example Institute}
  reference_meter:
    serial: EX-02
    range: (0~20) µS/cm
    accuracy: ±0.8 %FS
    certificate: EX-25-002
    valid_until: 2026-11-30
    traceable_to: *institute
  bath:
    serial: EX-03
    range: (0~50) °C
    accuracy: ±0.2 °C
    certificate: EX-25-003
    valid_until: 2026-09-30
    traceable_to: *institute
  thermometer:
    serial: EX-04
    range: (0~50) °C
    accuracy: ±0.05 °C
    certificate: EX-25-004
    valid_until: 2026-10-30
    traceable_to: *institute
  solution:
    serial: EX-05
    range: 147.6, 1410 µS/cm
    accuracy: U = 0.25 %, k = 2
    certificate: EX-25-005
    valid_until: 2026-11-30
    traceable_to: *institute

steps:
  appearance: {housing: yes, display: yes, sensor: yes, connections: yes}
  electronic_repeatability:
    κ_F: 200
    κ: [100.6, 100.3, 100.2, 100.5, 100.5, 100.4]
  electronic_error:
    - {κ_F: 20, κ_S: 5.00, d: 0.01, κ: [5.02, 5.03, 5.02]}
    - {κ_F: 20, κ_S: 10.00, d: 0.01, κ: [10.04, 10.03, 10.05]}
    - {κ_F: 20, κ_S: 15.00, d: 0.01, κ: [15.06, 15.05, 15.07]}
    - {κ_F: 200, κ_S: 50.0, d: 0.1, κ: [50.2, 50.2, 50.2]}
    - {κ_F: 200, κ_S: 100.0, d: 0.1, κ: [100.6, 100.3, 100.3]}
    - {κ_F: 200, κ_S: 150.0, d: 0.1, κ: [150.7, 150.5, 150.8]}
    - {κ_F: 2000, κ_S: 500, d: 1, κ: [499, 498, 499]}
    - {κ_F: 2000, κ_S: 1000, d: 1, κ: [996, 997, 995]}
    - {κ_F: 2000, κ_S: 1500, d: 1, κ: [1492, 1493, 1491]}
  cell_constant:
    - {factor: 0.8, K_cell: 1.000, κ_S: 100.4, κ_v: 80.5}
    - {factor: 1.2, K_cell: 1.000, κ_S: 100.4, κ_v: 120.2}
  solution_error:
    - {κ_F: 200, κ_S: 147.6, d: 0.1, κ: [148.9, 149.2, 148.6]}
    - {κ_F: 2000, κ_S: 1410, d: 1, κ: [1396, 1399, 1393]}
  comparison_error:
    - κ_F: 20
      d: 0.01
      κ_B: [9.512, 9.520, 9.516]
      κ: [9.25, 9.34, 9.37]
  repeatability:
    κ_F: 200
    κ: [148.9, 149.2, 148.6, 149.0, 148.7, 149.3]
  temperature_error:
    - {T_set: 25, T_S: [25.01, 25.02, 25.00], T: [25.0, 25.1, 25.2]}
    - {T_set: 15, T_S: [15.02, 15.01, 15.03], T: [15.2, 15.2, 15.2]}
    - {T_set: 35, T_S: [34.98, 34.99, 35.00], T: [34.9, 34.8, 34.9]}
