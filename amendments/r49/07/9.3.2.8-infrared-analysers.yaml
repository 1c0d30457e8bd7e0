title: FTIR and QCL-IR analysers are allowed
summary: >-
  FTIR and QCL-IR analysers may measure the raw exhaust. They get requirements on the temperature of
  the sample path, on spectral resolution and on interference.

symbols:
  c_infrared_read: {meaning: "FTIR or QCL-IR check: mean reading of the span gas alone", unit: ppm, ratio: carbon}
  c_infrared_interference: {meaning: "FTIR or QCL-IR check: what the interfering gases together add to it", unit: ppm, ratio: carbon}
  infrared_resolution: {meaning: nominal spectral resolution of an FTIR or QCL-IR analyser, unit: 1/cm}
  T_infrared_path: {meaning: set temperature of the sample path of an FTIR or QCL-IR analyser, unit: degC}

changes:
  - reason: &allowed FTIR and QCL-IR analysers may measure the raw exhaust.
    add:
      #: R49 Annex 4, 9.3.2.8
      id: infrared_path
      title: The sample path of an FTIR or QCL-IR analyser is set to 110 to 191 degC
      at: {paragraph: "9.3.2.8"}
      if_given: T_infrared_path
      require: 110 <= T_infrared_path <= 191
      note: Paragraph 9.3.2.9 asks the same of QCL-IR.
      seen_in: r49/07/s4

  - reason: *allowed
    add:
      #: R49 Annex 4, 9.3.9.5
      id: infrared_resolving_power
      title: An FTIR or QCL-IR analyser has a spectral resolution of 0.5 per cm or finer
      at: {paragraph: "9.3.9.5"}
      if_given: infrared_resolution
      require: infrared_resolution <= 0.5
      note: Paragraph 9.3.9.6 asks the same of QCL-IR.
      seen_in: [r49/07/s3, r49/07/s4]

  - reason: *allowed
    add:
      #: R49 Annex 4, 9.3.9.5.1.5
      id: infrared_interference
      title: Interference with an FTIR or QCL-IR analyser is under 2 % or 2 ppm
      at: {paragraph: "9.3.9.5.1.5"}
      if_given: [c_infrared_read, c_infrared_interference]
      require: abs(c_infrared_interference) < 2 or abs(c_infrared_interference) < 0.02 * c_infrared_read
      note: Paragraph 9.3.9.6.1.5 asks the same of QCL-IR.
      seen_in: [r49/07/s3, r49/07/s4]
