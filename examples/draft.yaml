title: A synthetic draft
reason: Shows how an amendment is written.
changes:
  - amend: A_0
    value: 0.0058
  - amend: "eq:69"
    expr: m_{gas} / W_act * 1.01
