# A sample record for specs/total-alkalinity.yaml. Every name and number in it is made up.
gumcheck_record: 1

certificate:
  number: EXAMPLE-2026-0002
  record_number: R-2026-0002
  issued: 2026-03-20
laboratory:
  name: {zh: 示例计量实验室, en: Example Laboratory}
  address: {zh: 示例市示例路 1 号, en: "1 Example Road, Example City"}
  authorisation: {zh: 本证书仅为示例，不代表任何授权。, en: This certificate is an example and carries no authority.}
customer:
  name: {zh: 示例客户有限公司, en: Example Customer Ltd}
  address: {zh: 示例市样本街 2 号, en: "2 Sample Street, Example City"}
instrument:
  model: EX-200
  serial: "000002"
  manufacturer: {zh: 示例仪器厂, en: Example Instruments}
  range: (1000~3000) µmol/kg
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

conditions:
  ambient: 25.2
  humidity: 45
  undisturbed: yes

standards:
  thermometer:
    serial: EX-01
    range: (−5~40) °C
    accuracy: ±0.05 °C
    certificate: EX-25-001
    valid_until: 2026-10-30
    traceable_to: &institute {zh: 示例计量院, en: Example Institute}
  balance:
    serial: EX-02
    range: (0~80) g
    accuracy: ±0.05 mg
    certificate: EX-25-002
    valid_until: 2026-11-30
    traceable_to: *institute
  microbalance:
    serial: EX-03
    range: (0~5) g
    accuracy: ±0.0075 mg
    certificate: EX-25-003
    valid_until: 2026-09-30
    traceable_to: *institute
  carbonate:
    serial: EX-04
    range: 99.984 %
    accuracy: U = 0.008 %, k = 2
    certificate: EX-25-004
    valid_until: 2026-10-30
    traceable_to: *institute
  acid:
    serial: EX-05
    range: 0.1 mol/L
    accuracy: U = 0.0001 mol/L, k = 2
    certificate: EX-25-005
    valid_until: 2026-11-30
    traceable_to: *institute

steps:
  appearance: {nameplate: yes, fastenings: yes, power: yes}
  volume:
    V_c: 1.000
    t: 25.4
    m_0: [2.51320, 2.49875]
    m_1: [3.50905, 3.49472]
  preparation:
    - {A_n: 2000, w_0: [0.501210, 0.501212], w_1: [0.716655, 0.716657], V: 2000, t: 25.0, A_blank: 12.4}
    - {A_n: 2250, w_0: [0.498764, 0.498762], w_1: [0.741170, 0.741172], V: 2000, t: 25.1, A_blank: 12.4}
    - {A_n: 2500, w_0: [0.500331, 0.500333], w_1: [0.769801, 0.769799], V: 2000, t: 25.1, A_blank: 12.4}
  indication:
    - {A_n: 2000, A_T: [2003.41, 2002.15, 2003.88]}
    - {A_n: 2250, A_T: [2250.02, 2251.63, 2250.47]}
    - {A_n: 2500, A_T: [2502.94, 2501.37, 2502.66]}
  repeatability:
    A_n: 2500
    A_T: [2502.94, 2501.37, 2502.66, 2503.12, 2501.85, 2502.20]
