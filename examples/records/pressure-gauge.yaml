# A sample record for examples/pressure-gauge.yaml and laboratory.yaml. Every name and number in it is made up.
gumcheck_record: 1

certificate: {number: EXAMPLE-2026-0011, record_number: R-2026-0011, issued: 2026-03-20}
customer:
  name: {zh: 示例客户有限公司, en: Example Customer Ltd}
  address: {zh: 示例市样本街 2 号, en: "2 Sample Street, Example City"}
instrument:
  model: EX-Y100
  serial: "000011"
  manufacturer: {zh: 示例仪器厂, en: Example Instruments}
  range: (0~1.6) MPa
  condition: {zh: 外观完好，指针偏离零位, en: "Intact, with the pointer off zero"}
calibration:
  date: 2026-03-18
  place: {zh: 示例计量实验室 101 室, en: "Room 101, Example Laboratory"}
  adjustment: {zh: 重新安装了指针, en: The pointer was reset}
  interval: yes
people:
  calibrated_by: {zh: 校准员甲, en: Technician A}
  checked_by: {zh: 核验员乙, en: Technician B}
  approved_by: {zh: 批准人丙, en: Manager C}

parameters: {p_max: 1.6, class: 1.6, d: 0.05, medium: air}
conditions: {ambient: 20.5~21.3, humidity: 48}
standards:
  reference: P-01

as_found:
  indication:
    - {p_s: 0.0, p_up: 0.02, p_down: 0.02}
    - {p_s: 0.4, p_up: 0.42, p_down: 0.43}
    - {p_s: 0.8, p_up: 0.83, p_down: 0.84}
    - {p_s: 1.2, p_up: 1.22, p_down: 1.23}
    - {p_s: 1.6, p_up: 1.61, p_down: 1.61}
steps:
  appearance: {dial: 符合要求, pointer: ✓, stop: 不适用}
  indication:
    - {p_s: 0.0, p_up: 0.00, p_down: 0.00}
    - {p_s: 0.4, p_up: 0.40, p_down: 0.41}
    - {p_s: 0.8, p_up: 0.81, p_down: 0.82}
    - {p_s: 1.2, p_up: 1.20, p_down: 1.21}
    - {p_s: 1.6, p_up: 1.59, p_down: 1.59}
