# What the records of one laboratory share; `gumcheck run` takes it with `--laboratory`. All of it is made up.
gumcheck_laboratory: 1

laboratory:
  name: {zh: 示例计量实验室, en: Example Laboratory}
  address: {zh: 示例市示例路 1 号, en: "1 Example Road, Example City"}
  authorisation: {zh: 本证书仅为示例，不代表任何授权。, en: This certificate is an example and carries no authority.}

standards:
  P-01:
    serial: EX-11
    range: (0~2.5) MPa
    accuracy: ±0.05 %FS
    certificate: EX-25-011
    valid_until: 2026-10-30
    traceable_to: &institute {zh: 示例计量院, en: Example Institute}
  M-01:
    serial: EX-12
    range: 1 mg~200 g
    accuracy: E2
    certificate: EX-25-012
    valid_until: 2026年12月
    traceable_to: *institute
  E-01:
    serial: EX-13
    range: ±1000 V
    accuracy: ±(0.005 % + 5 µV)
    certificate: EX-25-013
    valid_until: 2026-09-15
    traceable_to: *institute
  T-01:
    serial: EX-14
    range: (−60~200) °C
    accuracy: U = 0.08 °C, k = 2
    certificate: EX-25-014
    valid_until: 2026-08-31
    traceable_to: *institute
