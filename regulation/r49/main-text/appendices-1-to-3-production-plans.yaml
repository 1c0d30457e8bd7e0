title: The decision numbers of the three plans for production
annex: Appendix 1

symbols:
  cop_plan:
    meaning: the plan by which a lot of new engines is judged
    options: [none, known_deviation, unknown_deviation, attributes]
    default: none
  n_plan: {meaning: sample sizes of the plan, when: {cop_plan: [known_deviation, unknown_deviation, attributes]}}
  A_plan: {meaning: pass decision numbers of the plan, when: {cop_plan: [known_deviation, unknown_deviation, attributes]}}
  B_plan: {meaning: fail decision numbers of the plan, when: {cop_plan: [known_deviation, unknown_deviation, attributes]}}

rules:
  #: R49 Appendix 1, A.1.5, Table 2
  - id: known_deviation_plan
    title: Decision numbers where the standard deviation is accepted
    at: {paragraph: A.1.5*, table: 2*}
    when: {cop_plan: known_deviation}
    columns: [n_plan, A_plan, B_plan]
    rows:
      3: [3, 3.327, -4.724]
      4: [4, 3.261, -4.790]
      5: [5, 3.195, -4.856]
      6: [6, 3.129, -4.922]
      7: [7, 3.063, -4.988]
      8: [8, 2.997, -5.054]
      9: [9, 2.931, -5.120]
      10: [10, 2.865, -5.185]
      11: [11, 2.799, -5.251]
      12: [12, 2.733, -5.317]
      13: [13, 2.667, -5.383]
      14: [14, 2.601, -5.449]
      15: [15, 2.535, -5.515]
      16: [16, 2.469, -5.581]
      17: [17, 2.403, -5.647]
      18: [18, 2.337, -5.713]
      19: [19, 2.271, -5.779]
      20: [20, 2.205, -5.845]
      21: [21, 2.139, -5.911]
      22: [22, 2.073, -5.977]
      23: [23, 2.007, -6.043]
      24: [24, 1.941, -6.109]
      25: [25, 1.875, -6.175]
      26: [26, 1.809, -6.241]
      27: [27, 1.743, -6.307]
      28: [28, 1.677, -6.373]
      29: [29, 1.611, -6.439]
      30: [30, 1.545, -6.505]
      31: [31, 1.479, -6.571]
      32: [32, -2.112, -2.112]
    seen_in: [r49/06/s0, r49/07/s4]

  #: R49 Appendix 2, A.2.5, Table 3
  - id: unknown_deviation_plan
    title: Decision numbers where the standard deviation is unknown or not accepted
    at: {annex: Appendix 2, paragraph: A.2.5*, table: 3*}
    when: {cop_plan: unknown_deviation}
    columns: [n_plan, A_plan, B_plan]
    rows:
      3: [3, -0.80381, 16.64743]
      4: [4, -0.76339, 7.68627]
      5: [5, -0.72982, 4.67136]
      6: [6, -0.69962, 3.25573]
      7: [7, -0.67129, 2.45431]
      8: [8, -0.64406, 1.94369]
      9: [9, -0.61750, 1.59105]
      10: [10, -0.59135, 1.33295]
      11: [11, -0.56542, 1.13566]
      12: [12, -0.53960, 0.97970]
      13: [13, -0.51379, 0.85307]
      14: [14, -0.48791, 0.74801]
      15: [15, -0.46191, 0.65928]
      16: [16, -0.43573, 0.58321]
      17: [17, -0.40933, 0.51718]
      18: [18, -0.38266, 0.45922]
      19: [19, -0.35570, 0.40788]
      20: [20, -0.32840, 0.36203]
      21: [21, -0.30072, 0.32078]
      22: [22, -0.27263, 0.28343]
      23: [23, -0.24410, 0.24943]
      24: [24, -0.21509, 0.21831]
      25: [25, -0.18557, 0.18970]
      26: [26, -0.15550, 0.16328]
      27: [27, -0.12483, 0.13880]
      28: [28, -0.09354, 0.11603]
      29: [29, -0.06159, 0.09480]
      30: [30, -0.02892, 0.07493]
      31: [31, -0.00449, 0.05629]
      32: [32, 0.03876, 0.03876]
    note: The pass number for 31 engines is negative as printed, though the column's run suggests +0.00449.
    seen_in: [r49/06/s0, r49/07/s4]

  #: R49 Appendix 3, A.3.5, Table 4
  - id: attributes_plan
    title: Decision numbers for the count of engines over the limit
    at: {annex: Appendix 3, paragraph: A.3.5*, table: 4*}
    when: {cop_plan: attributes}
    columns: [n_plan, A_plan, B_plan]
    rows:
      3: [3, -1, 3]
      4: [4, 0, 4]
      5: [5, 0, 4]
      6: [6, 1, 5]
      7: [7, 1, 5]
      8: [8, 2, 6]
      9: [9, 2, 6]
      10: [10, 3, 7]
      11: [11, 3, 7]
      12: [12, 4, 8]
      13: [13, 4, 8]
      14: [14, 5, 9]
      15: [15, 5, 9]
      16: [16, 6, 10]
      17: [17, 6, 10]
      18: [18, 7, 11]
      19: [19, 8, 9]
    note: Three engines cannot pass. The text has a dash there, and this table -1.
    seen_in: [r49/06/s0, r49/07/s4]
